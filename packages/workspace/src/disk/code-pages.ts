// The encodings that can be guessed, and what everyday text looks like in each.
// Bytes are handled as strings here, with one character for each byte.

export interface CodePage {
  /** Its name in the `encoding` option. */
  name: string;
  /** The detector's name for it, or for the superset that it knows. */
  detectedAs: string;
  /** Matches the byte sequences that are usual in this encoding. It matches others only in the group `rare`. */
  usual: RegExp;
}

/** `€„…‘’“”•–—™`, the no-break space, `¡£§©ª«®°±²³´µ·¹º»¼½¾¿×÷` and `Å`. */
const SIGN = String.raw`[\x80\x84\x85\x91-\x97\x99\xa0\xa1\xa3\xa7\xa9-\xab\xae\xb0-\xb5\xb7\xb9-\xbf\xd7\xf7\xc5]`;
const ACCENTED = String.raw`[\x8c\x9c\xc0-\xff]`;

/** Signs and accented letters come a few at a time, unless one sign is repeated to draw a line. */
const WESTERN_RUNS = [
  `${SIGN}{1,3}`,
  `(${SIGN})\\1+`,
  `${SIGN}{0,2}${ACCENTED}`,
  `(?<=[A-Za-z])${ACCENTED}${SIGN}{1,2}`,
  `(?<=[a-z]|[A-Z]{2})${ACCENTED}{2,3}`,
  `${ACCENTED}{2}(?=[A-Za-z])`,
];

export const WESTERN: CodePage = {
  name: 'windows-1252',
  detectedAs: 'Windows-1252',
  usual: new RegExp(`(?<![\\x80-\\xff])(?:${WESTERN_RUNS.join('|')})(?![\\x80-\\xff])`, 'g'),
};

const CAPITAL = String.raw`\xa8\xaa\xaf\xb2\xc0-\xdf`;
const SMALL = String.raw`\xb3\xb8\xba\xbf\xe0-\xff`;
const LETTER = `[A-Za-z${CAPITAL}${SMALL}]`;
/** A Cyrillic word is in one case or begins with a capital, and touches no Latin letter. */
const CYRILLIC_WORD = `(?<!${LETTER})(?:[${CAPITAL}]?[${SMALL}]+|[${CAPITAL}]+)(?!${LETTER})`;
/** `«°±µ№` before a word, and `…–—»` after one. */
const CYRILLIC_SIGN = String.raw`(?<![\x80-\xff])[\xab\xb0\xb1\xb5\xb9]|(?<![\xc2\xc3])[\x85\x96\x97\xbb](?![\x80-\xff])`;

/** Half-width katakana take one byte each. Pairs that are a Latin-1 character in UTF-8 are likelier to be that. */
const HALF_WIDTH_WORD = String.raw`(?:(?![\xc2\xc3][\xa6-\xbf])[\xa6-\xdf]){3,}`;

/** In the two-byte encodings, the signs, the kana or Hangul, and the common ideographs are in a few rows. */
export const CODE_PAGES: CodePage[] = [
  WESTERN,
  {
    name: 'windows-1251',
    detectedAs: 'Windows-1251',
    usual: new RegExp(`${CYRILLIC_WORD}|${CYRILLIC_SIGN}`, 'g'),
  },
  {
    name: 'shift_jis',
    detectedAs: 'CP932',
    usual: new RegExp(`[\\x81-\\x84\\x87-\\x98][\\x40-\\x7e\\x80-\\xfc]|${HALF_WIDTH_WORD}`, 'g'),
  },
  { name: 'euc-jp', detectedAs: 'EUC-JP', usual: inRows(String.raw`\x8e\xa1-\xa6\xa8\xad\xb0-\xcf`) },
  { name: 'gbk', detectedAs: 'GB18030', usual: inRows(String.raw`\xa1-\xa3\xa6\xa9\xb0-\xd7`) },
  { name: 'euc-kr', detectedAs: 'CP949', usual: inRows(String.raw`\xa1-\xa3\xa5-\xa7\xb0-\xc8`) },
];

/** Matches a pair of bytes whose first is in `rows`, and any other pair as `rare`, so that later pairs stay aligned. */
function inRows(rows: string): RegExp {
  return new RegExp(`[${rows}][\\xa1-\\xfe]|(?<rare>[\\x81-\\xfe][\\x80-\\xfe])`, 'g');
}

export function countNonAscii(bytes: string): number {
  return bytes.replace(/[^\x80-\xff]+/g, '').length;
}

/** How many of the bytes would be surprising in this encoding. */
export function countUnusual(bytes: string, { usual }: CodePage): number {
  let count = countNonAscii(bytes);
  for (const match of bytes.matchAll(usual)) if (!match.groups?.rare) count -= countNonAscii(match[0]);
  return count;
}
