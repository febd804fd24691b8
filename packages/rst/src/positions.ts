import type { Nodes } from 'mdast';
import type { Position } from './handlers.js';

/** Gives `position` to the nodes that a handler made. Parsed nodes have their own, and so has all that they hold. */
export function fillPositions<T extends Nodes>(nodes: T[], position: Position): T[] {
  for (const node of nodes) {
    if (node.position) continue;
    node.position = position;
    if ('children' in node) fillPositions<Nodes>(node.children, position);
  }
  return nodes;
}
