/** About as many rows as a browser shows without delay. */
const ROWS_PER_PAGE = 1200;

/** Splits a long sorted list into pages. There is always one, even if it is empty. */
export function toVolumes<Entry>(entries: Entry[], rowsOf: (entry: Entry) => number): Entry[][] {
  const total = entries.reduce((sum, entry) => sum + rowsOf(entry), 0);
  const size = total / Math.ceil(total / ROWS_PER_PAGE);
  const volumes: Entry[][] = [[]];
  let rows = 0;
  for (const entry of entries) {
    if (rows >= size) {
      volumes.push([]);
      rows = 0;
    }
    volumes.at(-1)?.push(entry);
    rows += rowsOf(entry);
  }
  return volumes;
}
