/** The text on one line, with one space between its words. */
export function collapse(text: string): string {
  return text.trim().replace(/\s+/g, ' ');
}
