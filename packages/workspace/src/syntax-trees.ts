// Decides which syntax trees stay in memory.
import type { FileCode } from '#semantics';

/** A file whose tree is in memory. */
export interface TreeOwner {
  length: number;
  /** Is called before its tree is dropped, to read what would otherwise cause it to be parsed again. */
  beforeDrop(): void;
}

export interface SyntaxTrees {
  /** `parse` is called if the tree is not in memory. */
  get(owner: TreeOwner, parse: () => FileCode): FileCode;
  drop(owner: TreeOwner): void;
}

/** All trees are kept while their texts are this short together, since a check of the code needs each again. */
const MAX_LENGTH_OF_ALL = 2_000_000;
/** Of a larger folder most would be parsed again anyway, so only those that were used last are kept. */
const MAX_LENGTH_OF_RECENT = 300_000;

export function createSyntaxTrees(): SyntaxTrees {
  // The tree that was used last comes last.
  const trees = new Map<TreeOwner, FileCode>();
  let [length, maxLength] = [0, MAX_LENGTH_OF_ALL];

  function drop(owner: TreeOwner): void {
    if (trees.has(owner)) owner.beforeDrop();
    if (trees.delete(owner)) length -= owner.length;
  }

  function get(owner: TreeOwner, parse: () => FileCode): FileCode {
    let code = trees.get(owner);
    if (!code) {
      while (trees.size > 0 && length + owner.length > maxLength) {
        maxLength = MAX_LENGTH_OF_RECENT;
        const [oldest = owner] = trees.keys();
        drop(oldest);
      }
      code = parse();
      length += owner.length;
    }
    trees.delete(owner);
    trees.set(owner, code);
    return code;
  }

  return { get, drop };
}
