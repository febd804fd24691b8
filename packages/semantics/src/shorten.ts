import { cutAt } from '#rst';

const MAX_LENGTH = 60;

/** Source text on one line, cut short. */
export function shorten(source: string): string {
  const line = cutAt(source, 4 * MAX_LENGTH)
    .replace(/(?:\\\n|\s)+/g, ' ')
    .trim();
  return line.length > MAX_LENGTH || source.length > 4 * MAX_LENGTH ? `${cutAt(line, MAX_LENGTH - 1)}…` : line;
}

/** Text for a terminal or an instrument, on one line. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\s]+/gu, ' ').trim();
}
