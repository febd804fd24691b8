import { CODE_RULES, runRules } from '#checks';
import type { ModelOptions } from '#semantics';
import { loadTree } from './tree.js';

/** What one rule finds when all run: the code that each finding marks, and its message. A text is the file `a.mac`. */
export async function findBugs(
  id: string,
  files: string | Record<string, string>,
  options: Partial<ModelOptions> = {},
) {
  const tree = typeof files === 'string' ? { 'a.mac': files } : files;
  return runRules(CODE_RULES, await loadTree(tree, options))
    .filter((finding) => finding.id === id)
    .map(({ file, line, column, endLine, endColumn = 0, message }) => ({
      file,
      line,
      message,
      marked: tree[file]?.split('\n')[line - 1]?.slice(column - 1, endLine === line ? endColumn - 1 : undefined),
    }));
}
