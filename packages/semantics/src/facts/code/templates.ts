/** A part of a text that is not known from this file alone. If `variable` is set, other files may give its value. */
export interface Placeholder {
  label: string;
  variable: string | null;
  /** Its possible texts, if branches of the code choose among several. */
  choices?: Template[];
  /**
   * Set if it is an argument of the enclosing macro, or with `isOuter` of the macro around that. A `$*` has several
   * positions. `isText` means inside a string.
   */
  argument?: { positions: number[]; isText: boolean; isOuter?: boolean };
  /** The enclosing macro has not set `variable`. `isInherited` adds that it may be a local of a caller. */
  isFree?: boolean;
  isInherited?: boolean;
  /** The value of a variable that is set from such arguments. */
  value?: Template;
  /** The argument of `motor_num()`, `motor_mne()`, `cnt_num()` or `cnt_mne()`. */
  mnemonic?: Template;
}

/** The text that an expression yields. */
export type Template = (string | Placeholder)[];

export interface Filled {
  /** The text, with each unknown part in braces. */
  text: string;
  isKnown: boolean;
  /** The known text before the first unknown part, and after the last. */
  prefix: string;
  suffix: string;
}

export function unknown(label: string): Template {
  return [{ label, variable: null }];
}

/** Whether some part depends on the call of the macro that holds it: on its arguments, or on the caller's locals. */
export function dependsOnArguments(template: Template): boolean {
  return template.some(
    (part) =>
      typeof part !== 'string' &&
      (part.argument !== undefined ||
        part.isInherited ||
        part.value !== undefined ||
        part.choices?.some(dependsOnArguments) ||
        (part.mnemonic !== undefined && dependsOnArguments(part.mnemonic))),
  );
}

/** Replaces placeholders at any depth. Where `replace` returns null, the placeholder stays and its parts are visited. */
export function replacePlaceholders(template: Template, replace: (part: Placeholder) => Template | null): Template {
  const inner = (each: Template): Template => replacePlaceholders(each, replace);
  return template.flatMap((part): Template => {
    if (typeof part === 'string') return [part];
    const { value, choices, mnemonic } = part;
    if (value) return inner(value);
    return (
      replace(part) ?? [
        { ...part, ...(choices && { choices: choices.map(inner) }), ...(mnemonic && { mnemonic: inner(mnemonic) }) },
      ]
    );
  });
}

function known(text: string): Template {
  return text ? [text] : [];
}

/** Turns each match of `pattern` in the text into a placeholder. The pattern must have one group. */
export function withPlaceholders(text: string, pattern: RegExp): Template {
  const parts = text.split(pattern);
  return parts.length === 1 ? known(text) : parts.flatMap((part, index) => (index % 2 ? unknown(part) : known(part)));
}

/** No file, key or process variable has a longer name. The rest of such a text is unknown. */
const MAX_FILLED_LENGTH = 300;

export function fill(template: Template, valueFor: (variable: string) => string | null): Filled {
  const filled: Filled = { text: '', isKnown: true, prefix: '', suffix: '' };
  for (const part of template) {
    const value = typeof part === 'string' ? part : part.variable && valueFor(part.variable);
    if (filled.text.length + (value?.length ?? 0) > MAX_FILLED_LENGTH) {
      return { text: `${filled.text}{…}`, isKnown: false, prefix: filled.prefix, suffix: '' };
    }
    if (value !== null) {
      filled.text += value;
      filled.suffix += value;
      if (filled.isKnown) filled.prefix += value;
    } else if (typeof part !== 'string') {
      filled.text += `{${part.label}}`;
      filled.suffix = '';
      filled.isKnown = false;
    }
  }
  return filled;
}
