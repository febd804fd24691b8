import { defineRule } from './check.js';
import { undefinedNames } from './shared/declarations.js';

export const declarationUndefined = defineRule({
  id: 'declaration-undefined',
  level: 'off',
  group: 'Code and docs that disagree',
  meaning: 'A page declares a name that no macro file defines.',
  *check(input) {
    // A name that seems to have been renamed is reported as `signature-drift`.
    for (const { finding, seemsRenamed } of undefinedNames(input)) if (!seemsRenamed) yield finding;
  },
});
