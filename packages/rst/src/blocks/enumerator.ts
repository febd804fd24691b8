/** The marker of an enumerated list's item, such as `1.`, `b)`, `(iv)` or `#.`. */
export interface Enumerator {
  /** With the spaces after it. */
  length: number;
  punctuation: string;
  /** As in HTML's `type` attribute, or `#` for automatic numbering. */
  numbering: '1' | 'a' | 'A' | 'i' | 'I' | '#';
  ordinal: number;
}

const MARKER = /^(\(?)(\d{1,9}|[a-zA-Z#]|[ivxlcdm]+|[IVXLCDM]+)([.)])(?: +|$)/;
const ROMAN = /^m{0,4}(?:cm|cd|d?c{0,3})(?:xc|xl|l?x{0,3})(?:ix|iv|v?i{0,3})$/;
const ROMAN_DIGITS: Readonly<Record<string, number>> = { i: 1, v: 5, x: 10, l: 50, c: 100, d: 500, m: 1000 };

/** A letter may also be a roman numeral. The item before it decides; failing that, only `i` is a numeral. */
export function parseEnumerator(text: string, previous?: Enumerator): Enumerator | undefined {
  const [marker, open, value, close] = MARKER.exec(text) ?? [];
  if (!marker || !value || (open && close === '.')) return undefined;
  const shape = { length: marker.length, punctuation: `${open}${close}` };
  if (value === '#') return { ...shape, numbering: '#', ordinal: 1 };
  if (/\d/.test(value)) return { ...shape, numbering: '1', ordinal: Number(value) };

  const lower = value.toLowerCase();
  const [letters, numerals] = value === lower ? (['a', 'i'] as const) : (['A', 'I'] as const);
  const looksRoman = previous?.numbering === numerals || (lower === 'i' && previous?.numbering !== letters);
  if (ROMAN.test(lower) && (looksRoman || value.length > 1)) {
    return { ...shape, numbering: numerals, ordinal: romanValue(lower) };
  }
  return value.length === 1 ? { ...shape, numbering: letters, ordinal: Number.parseInt(lower, 36) - 9 } : undefined;
}

/** The enumerator that starts `text`, if it is the one to come after `previous`. */
export function parseSuccessor(text: string, previous: Enumerator): Enumerator | undefined {
  const next = parseEnumerator(text, previous);
  if (next?.punctuation !== previous.punctuation) return undefined;
  const counts = next.numbering === previous.numbering && next.ordinal === previous.ordinal + 1;
  return counts || next.numbering === '#' ? next : undefined;
}

function romanValue(numeral: string): number {
  const digits = Array.from(numeral, (digit) => ROMAN_DIGITS[digit] ?? 0);
  return digits.reduce((sum, digit, index) => sum + (digit < (digits[index + 1] ?? 0) ? -digit : digit), 0);
}
