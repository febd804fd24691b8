// The lines that use a macro which the new tree no longer has.
import { BUILTINS } from '#language';
import {
  codeOf,
  configuredMnemonics,
  definitionsFor,
  fileAt,
  isBackup,
  meaningOf,
  type NameUse,
  type Project,
  type SourceFile,
  type SpecObject,
  usableDefinition,
} from '#semantics';
import type { BrokenLine } from './broken-line.js';

/** The macro that this name referred to in the old tree, if the name is now undefined. */
function removedMacroOf(old: Project, now: Project, use: NameUse, file: SourceFile): SpecObject | undefined {
  const { name, role } = use;
  if (role === 'named' || BUILTINS.has(name)) return undefined;
  const isInBackup = isBackup(now, file.path);
  const macro = usableDefinition(old, name, isInBackup);
  if (!macro || usableDefinition(now, name, isInBackup)) return undefined;
  if (configuredMnemonics(now).has(name)) return undefined;
  const [before, after] = [old, now].map((project) => meaningOf(project, use, fileAt(project, file.path)));
  if (before !== 'macro' || after === 'variable') return undefined;
  const [nearest] = definitionsFor(old, { file, macro: null }, name) ?? [];
  return nearest && (isInBackup || !isBackup(old, nearest.file)) ? nearest : macro;
}

/** The names that a file tests with `whatis()`. Such code expects that the macro may be missing. */
function testedNames({ text }: SourceFile): Set<string | undefined> {
  return new Set([...text.matchAll(/\bwhatis\s*\(\s*\\*"(\w+)/g)].map(([, name]) => name));
}

export function* findMissingMacros(old: Project, now: Project): Generator<BrokenLine> {
  for (const file of now.files) {
    const { uses, offsets } = file.facts.names;
    const missed = uses.map((use) => removedMacroOf(old, now, use, file));
    if (!missed.some(Boolean)) continue;
    const tested = testedNames(file);
    const code = codeOf(file);
    for (let index = 0; index < offsets.length; index += 2) {
      const cause = missed[offsets[index + 1] ?? 0];
      if (cause && !tested.has(cause.name)) yield { file, ...code.siteAt(offsets[index] ?? 0), cause, through: null };
    }
  }
}
