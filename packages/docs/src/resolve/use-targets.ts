// Where a name in a macro file's code leads. The answer has no positions, so an edit of that other file leaves it valid.
import { query } from '#queries';
import { addressOf, type ObjectAddress, objectsIn, type Project, type SourceFile, winnerOf } from '#semantics';
import { findInCode } from './name-index.js';

export type UseTarget = { type: 'address'; address: ObjectAddress } | { type: 'several' | 'chain'; name: string };

const hasWinner = query((project: Project, name: string) => winnerOf(project, name) !== null);

/** The key is the use, the name and the path, with spaces. The path is empty for an answer that holds for most files. */
const targetByKey = query((project: Project, key: string): UseTarget | null => {
  const [, use, name = '', source] = /^(\S+) (\S+) (.*)$/s.exec(key) ?? [];
  const target = findInCode(project, use === 'macro' ? 'macro' : 'variable', name, source ? { source } : {});
  if (target?.type === 'object') return { type: 'address', address: addressOf(project, target.object) };
  return target && { type: target.type === 'chain' ? 'chain' : 'several', name };
});

/** Returns null if no macro file defines the name, or if this file's comments declare it. Use a `Resolver` then. */
export function findUseTarget(
  project: Project,
  file: SourceFile,
  use: 'macro' | 'variable',
  name: string,
): UseTarget | null {
  if (file.rstContents.declarations.some((declaration) => declaration.name === name)) return null;
  const dependsOnFile = objectsIn(file).has(name) || hasWinner(project, name);
  return targetByKey(project, `${use} ${name} ${dependsOnFile ? file.path : ''}`);
}
