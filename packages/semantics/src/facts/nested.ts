import { groupBy } from '#queries';
import { isMacroKind } from '../model/objects.js';
import type { SpecObject } from '../model/types.js';
import type { FileCode } from './code/file-code.js';

/** By macro, the definitions and chain pieces that stand directly in its body. */
export function readNested({ objects }: FileCode): Map<SpecObject | null, SpecObject[]> {
  const nested = [...objects.values()].filter(({ kind, owner }) => owner && isMacroKind(kind));
  return groupBy(nested, ({ owner }) => owner);
}
