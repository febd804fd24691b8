/** A `%d`, a `%-8.3f` or the like in the format of a `printf`. */
export interface Conversion {
  text: string;
  /** How many values it takes: one, and one more for each `*`. */
  takes: number;
}

const CONVERSION = /(%%|%[-+ #\d.*]{0,12}[hl]{0,2}[a-zA-Z])/;

/** A format as the text that it prints unchanged, and its conversions. A `%` that begins none is text. */
export function readPrintfFormat(format: string): (string | Conversion)[] {
  return format.split(CONVERSION).flatMap((text, index): (string | Conversion)[] => {
    if (index % 2 === 0) return text ? [text] : [];
    return [text === '%%' ? '%' : { text, takes: text.split('*').length }];
  });
}
