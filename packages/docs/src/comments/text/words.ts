// Words and letters in any script. Patterns for all of Unicode are slow, so they are used only for text that needs them.

const BEYOND_ASCII = /[\u0080-\uffff]/;

let segmenter: Intl.Segmenter | undefined;

export function wordCount(text: string): number {
  if (!BEYOND_ASCII.test(text)) return text.split(' ').filter((word) => /\w/.test(word)).length;
  segmenter ??= new Intl.Segmenter(undefined, { granularity: 'word' });
  return [...segmenter.segment(text)].filter(({ isWordLike }) => isWordLike).length;
}

/** Whether the text has two letters in a row. */
export function hasLetters(text: string): boolean {
  return (BEYOND_ASCII.test(text) ? /\p{L}{2}/u : /[A-Za-z]{2}/).test(text);
}

/** The text in lower case, with nothing but its letters and digits. */
export function lettersOf(text: string): string {
  return text.toLowerCase().replace(BEYOND_ASCII.test(text) ? /[^\p{L}\p{N}]+/gu : /[^a-z\d]+/g, '');
}

export function startsInLowerCase(text: string): boolean {
  return text.charAt(0) !== text.charAt(0).toUpperCase();
}

/** Whether the text begins with a capital as a sentence does, and not as `EPICS` or `I0` does. */
export function isCapitalised(text: string): boolean {
  const first = text.charAt(0);
  return first !== first.toLowerCase() && (startsInLowerCase(text.charAt(1)) || /^[AI] /.test(text));
}

/** Whether all letters are capitals. A Chinese sentence that contains `EPICS` does not count. */
export function isInCapitals(text: string): boolean {
  return text === text.toUpperCase() && text !== text.toLowerCase() && !/[\u2e80-\ud7ff]/.test(text);
}
