import { readFileSync } from 'node:fs';
import type { Link, Nodes } from 'mdast';
import type { Manual } from '#render';

/** `unist-util-visit` searches the parent for each node's index, which is slow for a chapter of many entries. */
export function eachLink(node: Nodes, act: (link: Link) => void): void {
  if (node.type === 'link') act(node);
  else if ('children' in node) for (const child of node.children) eachLink(child, act);
}

/** The bytes of an image or a download, or null if it has vanished since the tree was read. */
export function readAsset({ assets }: Manual, path: string): Buffer | null {
  const from = assets.get(path);
  try {
    return from ? readFileSync(from) : null;
  } catch {
    return null;
  }
}
