import { type Filled, fill, type Placeholder, type Template } from '../facts/code/templates.js';
import type { SourceFile } from '../model/source-file.js';
import { assignersIn } from './assigners.js';
import type { DefinedNames } from './defined-names.js';

/** Puts in the values that the files give to constants, globals and alias macros. */
export interface ConstantResolver {
  /** Fills in what has exactly one value. */
  fill(template: Template): Filled;
  /**
   * One text for each value of the first part that has several. Any later such part stays unknown, since two
   * variables are often set together, and most pairs of their values never meet.
   */
  expand(template: Template): Filled[];
}

const MAX_DEPTH = 16;
/** A part with more values than this is listed as unknown. */
const MAX_VALUES = 16;

export function createConstantResolver(files: SourceFile[], names: DefinedNames): ConstantResolver {
  const known = new Map<string, string[] | null>();
  let depth = 0;

  function findValues(key: string): string[] | null {
    const [name = key] = key.split('[', 1);
    if (!names.globals.has(name) && !names.macros.has(name)) return null;
    const assigned = assignersIn(files);
    // A write to the whole array, or through a computed subscript, may reach any element.
    if (key !== name && (assigned.has(name) || assigned.has(`${name}[]`))) return null;
    const values = new Set<string>();
    for (const template of assigned.get(key)?.flatMap(({ facts }) => facts.values.get(key) ?? []) ?? []) {
      const texts = template && expand(template);
      if (!texts?.every(({ isKnown }) => isKnown)) return null;
      for (const { text } of texts) values.add(text);
      if (values.size > MAX_VALUES) return null;
    }
    return values.size > 0 ? [...values] : null;
  }

  /** Every value of a variable; null if any is unknown. */
  function valuesOf(key: string): string[] | null {
    if (!known.has(key) && depth < MAX_DEPTH) {
      // A value that depends on itself is unknown.
      known.set(key, null);
      depth++;
      known.set(key, findValues(key));
      depth--;
    }
    return known.get(key) ?? null;
  }

  function fillOne(template: Template): Filled {
    return fill(template, (key) => {
      const values = valuesOf(key);
      return values?.length === 1 ? (values[0] ?? null) : null;
    });
  }

  function choicesOf({ choices, variable }: Placeholder): Template[] | null {
    const values = choices || variable === null ? null : valuesOf(variable);
    return choices ?? (values && values.length > 1 ? values.map((value) => (value ? [value] : [])) : null);
  }

  function alternatives(template: Template): Template[] {
    const index = template.findIndex((part) => typeof part !== 'string' && choicesOf(part));
    const hole = template[index];
    if (hole === undefined || typeof hole === 'string') return [template];
    const choices = choicesOf(hole)?.flatMap(alternatives) ?? [];
    // A variable that begins a name and is empty has yet to be set.
    const set = index === 0 ? choices.filter((choice) => choice.length > 0) : choices;
    if (set.length === 0 || set.length > MAX_VALUES) return [template];
    return set.map((choice) => template.toSpliced(index, 1, ...choice));
  }

  function expand(template: Template): Filled[] {
    const texts = alternatives(template).map(fillOne);
    return texts.length > 1 ? [...new Map(texts.map((filled) => [filled.text, filled])).values()] : texts;
  }

  return { fill: fillOne, expand };
}
