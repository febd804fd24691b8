/** Whether the character at `index` follows an odd number of backslashes. */
export function isEscaped(text: string, index: number): boolean {
  let first = index;
  while (text[first - 1] === '\\') first--;
  return (index - first) % 2 === 1;
}

/** An escaped space or line break vanishes altogether, which lets markup stand inside a word. */
export function removeEscapes(raw: string): string {
  return raw.includes('\\') ? raw.replace(/\\(?:[ \n]|(.)|$)/gs, '$1') : raw;
}
