import { exponential, fixed, general } from './numbers.js';
import { toInteger, toNumber, toText, type Value } from './values.js';

/** A `%d`, a `%-8.3f` or the like in the format of a `printf`. */
export interface Conversion {
  text: string;
  /** How many values it takes: one, and one more for each `*`. */
  takes: number;
}

const CONVERSION = /(%%|%[-+ #\d.*]{0,12}[hl]{0,2}[a-zA-Z])/;

/** Splits a format into plain text and conversions. A `%` that does not begin a conversion is plain text. */
export function readPrintfFormat(format: string): (string | Conversion)[] {
  return format.split(CONVERSION).flatMap((text, index): (string | Conversion)[] => {
    if (index % 2 === 0) return text ? [text] : [];
    return [text === '%%' ? '%' : { text, takes: text.split('*').length }];
  });
}

const FIELDS = /^%([-+ #0]*)(\d*|\*)(?:\.(\d*|\*))?([hl]*)([cdeEfFgGiosuxX])$/;
const RADIXES: Partial<Record<string, number>> = { d: 10, i: 10, u: 10, o: 8, x: 16, X: 16 };
/** A larger width or precision is reduced to this, so that a typing error cannot fill the memory. */
const MAX_WIDTH = 4096;

interface Fields {
  flags: string;
  precision: number | undefined;
  /** `l`, `h` or nothing. */
  size: string;
  letter: string;
}

/** Returns the sign or the `0x`, and the digits. Zeros that fill the width go between the two. */
function formatNumber(number: number, { flags, precision, size, letter }: Fields): [string, string] {
  const signOf = (isNegative: boolean): string =>
    isNegative ? '-' : (['+', ' '].find((it) => flags.includes(it)) ?? '');
  const radix = RADIXES[letter];
  if (radix) {
    const isSigned = letter === 'd' || letter === 'i';
    const integer = (isSigned ? BigInt.asIntN : BigInt.asUintN)(size.includes('l') ? 64 : 32, toInteger(number));
    const digits = (integer < 0 ? -integer : integer).toString(radix).padStart(precision ?? 0, '0');
    const base = flags.includes('#') && integer !== 0n && radix !== 10 ? (radix === 8 ? '0' : '0x') : '';
    return [isSigned ? signOf(integer < 0) : base, digits];
  }
  const format = /f/i.test(letter) ? fixed : /e/i.test(letter) ? exponential : general;
  const magnitude = Math.abs(number);
  const digits = Number.isFinite(number) ? format(magnitude, precision ?? 6, flags.includes('#')) : toText(magnitude);
  return [signOf(number < 0), digits];
}

/** Formats the values that one conversion takes. Returns null if C has no such conversion. */
export function formatConversion({ text }: Conversion, values: Value[]): string | null {
  const [, flags = '', widthField, precisionField, size = '', letter] = FIELDS.exec(text) ?? [];
  if (!letter) return null;
  const pending = [...values];
  const read = (field = ''): number => Math.trunc(field === '*' ? toNumber(pending.shift() ?? 0) : Number(field));
  const signedWidth = read(widthField);
  const given = precisionField === undefined ? -1 : read(precisionField);
  const precision = given < 0 ? undefined : Math.min(given, MAX_WIDTH);
  const width = Math.min(Math.abs(signedWidth), MAX_WIDTH);
  const isLeft = flags.includes('-') || signedWidth < 0;
  const pad = (field: string): string => (isLeft ? field.padEnd(width) : field.padStart(width));

  const [value = ''] = pending;
  if (letter === 's') return pad(toText(value).slice(0, precision));
  if (letter === 'c') return pad(String.fromCharCode(toNumber(value) & 0xff));
  const [prefix, digits] = formatNumber(toNumber(value), { flags, precision, size, letter });
  const hasZeros = flags.includes('0') && !isLeft && !(RADIXES[letter] && precision !== undefined);
  const field = pad(prefix + digits.padStart(hasZeros ? width - prefix.length : 0, '0'));
  return /[A-Z]/.test(letter) ? field.toUpperCase() : field;
}

/** What `sprintf` returns. A missing value counts as unset, and an invalid conversion is copied unchanged. */
export function sprintf(format: string, values: Value[]): string {
  const pending = [...values];
  const fill = (piece: Conversion): string => formatConversion(piece, pending.splice(0, piece.takes)) ?? piece.text;
  return readPrintfFormat(format)
    .map((piece) => (typeof piece === 'string' ? piece : fill(piece)))
    .join('');
}
