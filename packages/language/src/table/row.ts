import type { ArgumentUse, Builtin, BuiltinArguments, BuiltinUsage } from '../types.js';

/** The facts that a family of built-ins shares. */
export interface Row extends Omit<Builtin, 'name' | 'kind' | 'url' | 'usage'> {
  /** A page of the vendor's help, such as `motors`, or of the manual, such as `ref_2_4_3`. */
  help?: string;
  /**
   * The words that it takes; an optional word is in square brackets. A final `...` repeats all of them, and a final
   * `[...]` allows any further words. Unless the row has `uses`, `motor`, `motor1` and so on are taken as motors.
   */
  usage?: string;
}

/** Rows by kind, then by their names, which spaces separate. A name that ends in `*` has a help page of that name. */
export type Rows = { [Kind in Builtin['kind']]?: Record<string, Row> };

export const ALL_TEXT: BuiltinArguments = { first: [], repeated: ['text'] };

/** Turns a row's `usage` into the usage and the argument uses of its built-ins. */
export function readUsage(line: string): { usage: BuiltinUsage; uses?: BuiltinArguments } {
  const words = line.split(' ').filter((word) => /\w/.test(word));
  const repeats = line.endsWith(' ...');
  const usage = {
    words: words.join(' ').replace(/\w+/g, '<$&>'),
    least: words.filter((word) => !word.startsWith('[')).length,
    most: line.includes('...') ? Infinity : words.length,
    multipleOf: repeats ? words.length : 1,
  };
  const uses = words.map((word): ArgumentUse => (/^motor\d?$/.test(word) ? 'motor' : 'value'));
  if (!uses.includes('motor')) return { usage };
  return { usage, uses: repeats ? { first: [], repeated: uses } : { first: uses } };
}
