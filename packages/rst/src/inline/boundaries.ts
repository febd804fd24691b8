/** Markup counts only at the edge of a word, which is what keeps `2*x*y` and `a_b_c` plain text. */

const BEFORE_ASCII = ' \n-:/\'"<([{';
const AFTER_ASCII = ' \n-.,:;!?\\/\'")]}>';
const BEFORE_UNICODE = /[\s\p{Pd}\p{Po}\p{Ps}\p{Pi}\p{Pf}]/u;
const AFTER_UNICODE = /[\s\p{Pd}\p{Po}\p{Pe}\p{Pi}\p{Pf}„‚]/u;

/** Quotation marks close differently from one language to the next. */
const CLOSERS: Readonly<Record<string, string>> = {
  '"': '"',
  "'": "'",
  '(': ')',
  '<': '>',
  '[': ']',
  '{': '}',
  '«': '»',
  '»': '«»',
  '‹': '›',
  '›': '‹›',
  '‘': '’‚',
  '’': '’',
  '‚': '‘’',
  '“': '”„',
  '”': '”',
  '„': '“”',
};

export function mayStartAt(text: string, index: number): boolean {
  const before = text[index - 1];
  return before === undefined || (before < '\x80' ? BEFORE_ASCII.includes(before) : BEFORE_UNICODE.test(before));
}

export function mayEndAt(text: string, index: number): boolean {
  const after = text[index];
  return after === undefined || (after < '\x80' ? AFTER_ASCII.includes(after) : AFTER_UNICODE.test(after));
}

export function isSpace(character: string | undefined): boolean {
  return character === undefined || /\s/.test(character);
}

/** Whether the characters on either side of a mark enclose it, as in `(*)` or `"*"`. */
export function encloses(before: string | undefined, after: string | undefined): boolean {
  if (before === undefined || after === undefined) return false;
  const closers = CLOSERS[before];
  if (closers) return closers.includes(after);
  // Unicode puts a closing bracket straight after its opening one, or one further on.
  const distance = after.charCodeAt(0) - before.charCodeAt(0);
  return before >= '\x80' && (distance === 1 || distance === 2) && /\p{Ps}\p{Pe}/u.test(before + after);
}

function isAlphanumeric(character: string | undefined): boolean {
  if (character === undefined) return false;
  return character < '\x80' ? /[a-z0-9]/i.test(character) : /[\p{L}\p{N}]/u.test(character);
}

/** The earliest index from `floor` on at which a simple name that ends at `end` can start and is `accepted`. */
export function findNameStart(
  text: string,
  end: number,
  floor: number,
  accepted: (index: number) => boolean,
): number | undefined {
  let start: number | undefined;
  for (let index = end - 1; index >= floor; index--) {
    if (isAlphanumeric(text[index])) {
      if (accepted(index)) start = index;
    } else if (!'-._+:'.includes(text.charAt(index)) || index === end - 1 || !isAlphanumeric(text[index + 1])) {
      break;
    }
  }
  return start;
}
