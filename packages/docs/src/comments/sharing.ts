import type { Nodes } from 'mdast';
import { visit } from 'unist-util-visit';
import type { Doc, FileBudget } from '#semantics';

/** The approximate number of characters that a node adds to any output. */
const NODE_LENGTH = 30;

function lengthOf({ tree }: Doc): number {
  let length = 0;
  visit(tree, (node) => {
    length += NODE_LENGTH + ('value' in node ? node.value.length : 0) + ('url' in node ? node.url.length : 0);
  });
  return length;
}

/** Returns a test of whether a doc may be shown for one more name. Without a limit, output could grow quadratically. */
export function limitSharing({ mayRepeat }: FileBudget): (doc: Doc, line: number) => boolean {
  // A doc is identified by its last block, which stays the same when other text is put before it.
  const lengths = new Map<Nodes | undefined, number>();
  return (doc, line) => {
    const key = doc.tree.children.at(-1);
    const known = lengths.get(key);
    const length = known === 0 ? lengthOf(doc) : (known ?? 0);
    lengths.set(key, length);
    return mayRepeat(length, line);
  };
}
