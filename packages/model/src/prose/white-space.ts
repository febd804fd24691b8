/** The text on one line, with one space between its words. */
export function collapse(text: string): string {
  // Lone spaces are not matched, so that most text is not built again.
  return text.trim().replace(/\s{2,}|[^\S ]/g, ' ');
}
