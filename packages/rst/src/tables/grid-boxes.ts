/** The rows and columns of a cell's four borders. */
export interface Box {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

/** A sound table is traced in about one step a character. A maze of false corners is given up on. */
const STEPS_PER_CHARACTER = 16;

/** Finds the cells of a drawing whose lines are equally long, in reading order. Undefined unless they tile it. */
export function findBoxes(grid: readonly string[]): Box[] | undefined {
  const width = (grid[0]?.length ?? 1) - 1;
  const height = grid.length - 1;
  let steps = grid.length * width * STEPS_PER_CHARACTER;
  const at = (row: number, column: number): string | undefined => (steps-- > 0 ? grid[row]?.[column] : undefined);
  const isAcross = (mark: string | undefined): boolean => mark === '-' || mark === '+';
  const isDown = (mark: string | undefined): boolean => mark === '|' || mark === '+';

  const closes = ({ top, left, bottom, right }: Box): boolean => {
    if (at(bottom, left) !== '+' || at(bottom, right) !== '+') return false;
    for (let column = left + 1; column < right; column++) if (!isAcross(at(bottom, column))) return false;
    for (let row = top + 1; row < bottom; row++) if (!isDown(at(row, left))) return false;
    return true;
  };

  const smallestBoxAt = (top: number, left: number): Box | undefined => {
    for (let right = left + 1; isAcross(at(top, right)); right++) {
      if (at(top, right) !== '+') continue;
      for (let bottom = top + 1; isDown(at(bottom, right)); bottom++) {
        const box = { top, left, bottom, right };
        if (closes(box)) return box;
      }
    }
    return undefined;
  };

  // For each column, the row down to which cells have been found. The next cell starts wherever that is highest.
  const covered = new Uint32Array(width);
  const boxes: Box[] = [];
  for (let top = 0; top < height; top++) {
    for (let left = covered.indexOf(top); left >= 0; left = covered.indexOf(top, left)) {
      const box = smallestBoxAt(top, left);
      if (!box || covered.subarray(left, box.right).some((row) => row !== top)) return undefined;
      covered.fill(box.bottom, left, box.right);
      boxes.push(box);
    }
  }
  return boxes.length > 0 ? boxes : undefined;
}
