// A file that several editors have touched may hold lines in UTF-8 beside lines in a code page, and stray bytes.
// Bytes are handled as strings here, with one character for each byte.
import { CODE_PAGES, countNonAscii, countUnusual, WESTERN } from './code-pages.js';
import { guessEncoding } from './guess-encoding.js';
import { decodeAs } from './iconv.js';

export interface Decoded {
  /** Without a byte-order mark, and with LF line ends. */
  text: string;
  /** The first line that was not Unicode, and so was read in the fallback encoding. */
  fallbackLine: number | null;
  /** That encoding, whether it was given or guessed. */
  fallback: string | null;
}

/** Pairs that are valid UTF-8, but far likelier to be Windows-1252: `Å²` or `Å³` to begin a word, and `ß` before a sign. */
const WESTERN_PAIR = String.raw`(?<![A-Za-z\x80-\xff])\xc5[\xb2\xb3]|\xdf`;
const UTF8_STARTS = [
  String.raw`(?!${WESTERN_PAIR})[\xc2-\xdf]`,
  String.raw`\xe0[\xa0-\xbf]|[\xe1-\xec\xee\xef][\x80-\xbf]|\xed[\x80-\x9f]`,
  String.raw`(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]`,
];
const UTF8_CHARACTER = new RegExp(`((?:${UTF8_STARTS.join('|')})[\\x80-\\xbf])`, 'g');

const countStrays = (line: string): number => countNonAscii(line.replace(UTF8_CHARACTER, ''));

/** Whether a line is better explained as UTF-8 with a few stray bytes than by any code page. */
function isDamagedUtf8(line: string, maxStrays: number): boolean {
  const strays = countStrays(line);
  if (strays > maxStrays || strays > countNonAscii(line) / 2) return false;
  // Two bytes of UTF-8 can pass for a Western letter and a sign, so the Western encoding is not considered.
  return CODE_PAGES.every((page) => page === WESTERN || countUnusual(line, page) >= strays);
}

/** A short word in GBK or EUC may be valid UTF-8 by chance. It then reads as letters from beyond Latin-1. */
function isUtf8ByChance(line: string, encoding: string): boolean {
  return (
    /^(?:gb|euc|cp9[34][69])/i.test(encoding) &&
    /[\xc4-\xdf]/.test(line) &&
    countNonAscii(line.replace(/[\xc2-\xdf][\xa1-\xbf]/g, '')) === 0
  );
}

/** Decodes the valid UTF-8 sequences as UTF-8, and each other byte by itself in `encoding`. */
function decodeAroundStrays(line: string, encoding: string): string {
  const decodePart = (part: string, index: number): string =>
    index % 2
      ? Buffer.from(part, 'latin1').toString()
      : part.replace(/[\x80-\xff]/g, (byte) => decodeAs(byte, encoding));
  return line.split(UTF8_CHARACTER).map(decodePart).join('');
}

/** Decodes a file that is not all UTF-8. The other parts are read in `given`, or else in a guessed encoding. */
export function decodeMixed(bytes: Buffer, given: string | null): Decoded {
  const lines = bytes.toString('latin1').split(/\r\n?|\n/);
  const invalid = lines.filter((line) => countStrays(line) > 0);
  // A given encoding cannot be tested, so it is used for every invalid line except UTF-8 with a single stray byte.
  const plainlyForeign = invalid.filter((line) => !isDamagedUtf8(line, given ? 1 : Number.POSITIVE_INFINITY));
  // If most non-ASCII lines are in a code page, a line that looks like damaged UTF-8 is in that code page too.
  const isMostlyForeign = plainlyForeign.length > lines.filter((line) => /[\x80-\xff]/.test(line)).length / 2;
  const foreign = new Set(isMostlyForeign ? invalid : plainlyForeign);
  const fallback = given ?? guessEncoding([...foreign]);
  const decoded = lines.map((line) =>
    foreign.has(line) || (foreign.size > 0 && isUtf8ByChance(line, fallback))
      ? decodeAs(line, fallback)
      : decodeAroundStrays(line, fallback),
  );
  return { text: decoded.join('\n'), fallbackLine: lines.indexOf(invalid[0] ?? '') + 1, fallback };
}
