import { readFileSync } from 'node:fs';
import type { Image, Link, Nodes } from 'mdast';
import { visit } from 'unist-util-visit';
import type { Manual } from '#render';

export function eachLink(tree: Nodes, act: (node: Link | Image) => void): void {
  visit(tree, (node) => {
    if (node.type === 'link' || node.type === 'image') act(node);
  });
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
