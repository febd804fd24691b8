import { type Conversion, readPrintfFormat } from '#language';
import { shorten } from '../../shorten.js';

/** A part of a text that the file alone does not tell. The other files may tell it, if `variable` is set. */
export interface Placeholder {
  label: string;
  variable: string | null;
  /** Each text that it can be, where branches of the code decide among several. */
  choices?: Template[];
  /** Where it is an argument of the macro that holds it. A `$*` may stand for several. `isText` is inside a string. */
  argument?: { positions: number[]; isText: boolean };
  /** Where it is a variable that is set from such arguments: its value. */
  value?: Template;
  /** Where it is the number or the mnemonic of a motor or a counter: what names that. */
  mnemonic?: Template;
}

/** The text that an expression yields. */
export type Template = (string | Placeholder)[];

export interface Filled {
  /** With each unknown part in braces. */
  text: string;
  isKnown: boolean;
  /** What is certain to stand at the start and at the end. */
  prefix: string;
  suffix: string;
}

export function unknown(label: string): Template {
  return [{ label, variable: null }];
}

/** Whether some part depends on the arguments of the macro that holds it. */
export function dependsOnArguments(template: Template): boolean {
  return template.some(
    (part) =>
      typeof part !== 'string' &&
      (part.argument !== undefined ||
        part.value !== undefined ||
        part.choices?.some(dependsOnArguments) ||
        (part.mnemonic !== undefined && dependsOnArguments(part.mnemonic))),
  );
}

function known(text: string): Template {
  return text ? [text] : [];
}

/** Literal text, in which each match of `holes` stands for something unknown. The pattern has one group. */
export function withPlaceholders(text: string, holes: RegExp): Template {
  return text.split(holes).flatMap((part, index) => (index % 2 ? unknown(part) : known(part)));
}

function literalOf(template: Template): string | null {
  return template.every((part) => typeof part === 'string') ? template.join('') : null;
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

/** What `sprintf` makes of a format. Each value comes with its source, to stand for it where it is unknown. */
export function format(pattern: Template, values: { template: Template; source: string }[]): Template {
  let next = 0;
  function convert({ text: conversion, takes }: Conversion): Template {
    next += takes;
    const value = values[next - 1];
    if (!value) return unknown(conversion);
    if (conversion === '%s') return value.template;
    const literal = literalOf(value.template);
    if (literal === null && /^%[dig]$/.test(conversion)) return value.template;
    const integer = /^%(0?)(\d{0,2})[diug]$/.exec(conversion);
    if (!integer || literal === null || !/^\d+$/.test(literal)) return unknown(shorten(value.source));
    return [literal.padStart(Number(integer[2]), integer[1] || ' ')];
  }
  return pattern.flatMap((part) =>
    typeof part === 'string'
      ? readPrintfFormat(part).flatMap((piece) => (typeof piece === 'string' ? [piece] : convert(piece)))
      : [part],
  );
}
