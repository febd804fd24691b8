import type { Node } from 'mdast';
import type { Point } from '#rst';

/** Where a node starts, or the top of the file if it has no position. */
export function placeOf({ position }: Node): Point {
  return { line: position?.start.line ?? 1, column: position?.start.column ?? 1 };
}
