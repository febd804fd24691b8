// The values that `sprintf` puts into a string of code, as in `eval(sprintf("umv %s 0", motor))`.
import { readPrintfFormat } from '#language';
import { indexFrom, type Syntax } from '#parser';
import { memoize } from '#queries';
import type { PlacedCall } from './bind.js';
import type { FileCode } from './file-code.js';

/** A conversion that lies further than this into its format is not looked up. */
const MAX_OFFSET = 1000;

/** The calls of `sprintf` whose format is code, in the order of the text. */
const formatsIn = memoize((calls: PlacedCall[]) =>
  calls.flatMap(({ node }) => {
    const format = node.type === 'call' && node.callee.text === 'sprintf' ? node.arguments[0] : undefined;
    const parts = format?.type === 'concatenation' ? format.parts : [format];
    return node.type === 'call' && parts.some((part) => part?.type === 'body') ? [node] : [];
  }),
);

/** The values for the conversions from `offset` on. Null unless the offset lies in such a format. */
export function formatValuesAt(code: FileCode, offset: number): Syntax.Expression[] | null {
  const formats = formatsIn(code.calls);
  const [format, ...values] = formats[indexFrom(formats, offset + 1) - 1]?.arguments ?? [];
  if (!format || offset >= format.end || offset - format.start > MAX_OFFSET) return null;
  const earlier = readPrintfFormat(code.sourceOf({ start: format.start, end: offset }));
  return values.slice(earlier.reduce((count, piece) => count + (typeof piece === 'string' ? 0 : piece.takes), 0));
}
