// Fills templates with the values that the files give to constants, globals and alias macros.
import { recursiveQuery } from '#queries';
import { type Filled, fill, type Placeholder, type Template } from '../facts/code/templates.js';
import type { Project } from '../model/project.js';
import { filesAssigning, isLocal, objectsNamed } from './objects.js';

/** Every value of a variable, by its `variableKey`. Null if any of them is unknown. */
type ValuesOf = (key: string) => string[] | null;

const MAX_DEPTH = 16;
/** A part with more values than this is listed as unknown. */
const MAX_VALUES = 16;

function fillWith(template: Template, valuesOf: ValuesOf): Filled {
  return fill(template, (key) => {
    const values = valuesOf(key);
    return values?.length === 1 ? (values[0] ?? null) : null;
  });
}

function choicesOf({ choices, variable }: Placeholder, valuesOf: ValuesOf): Template[] | null {
  const values = choices || variable === null ? null : valuesOf(variable);
  return choices ?? (values && values.length > 1 ? values.map((value) => (value ? [value] : [])) : null);
}

function alternatives(template: Template, valuesOf: ValuesOf): Template[] {
  const index = template.findIndex((part) => typeof part !== 'string' && choicesOf(part, valuesOf));
  const placeholder = template[index];
  if (placeholder === undefined || typeof placeholder === 'string') return [template];
  const choices = choicesOf(placeholder, valuesOf)?.flatMap((choice) => alternatives(choice, valuesOf)) ?? [];
  // An empty variable at the start of a name has not been set yet.
  const set = index === 0 ? choices.filter((choice) => choice.length > 0) : choices;
  if (set.length === 0 || set.length > MAX_VALUES) return [template];
  return set.map((choice) => template.toSpliced(index, 1, ...choice));
}

function expandWith(template: Template, valuesOf: ValuesOf): Filled[] {
  const texts = alternatives(template, valuesOf).map((each) => fillWith(each, valuesOf));
  return texts.length > 1 ? [...new Map(texts.map((filled) => [filled.text, filled])).values()] : texts;
}

/** A value that depends on itself reaches the depth limit, and so is unknown. */
const valuesOf = recursiveQuery<Project, string, string[] | null>(MAX_DEPTH, null, (project, key, recurse) => {
  const [name = key] = key.split('[', 1);
  if (objectsNamed(project, name).every(isLocal)) return null;
  // A write to the whole array, or through a computed subscript, may reach any element.
  if (key !== name && [name, `${name}[]`].some((whole) => filesAssigning(project, whole).length > 0)) return null;
  const values = new Set<string>();
  for (const template of filesAssigning(project, key).flatMap(({ facts }) => facts.values.get(key) ?? [])) {
    const texts = template && expandWith(template, (other) => recurse(project, other));
    if (!texts?.every(({ isKnown }) => isKnown)) return null;
    for (const { text } of texts) values.add(text);
    if (values.size > MAX_VALUES) return null;
  }
  return values.size > 0 ? [...values] : null;
});

/** Fills in the variables that have exactly one value. */
export function fillConstants(project: Project, template: Template): Filled {
  return fillWith(template, (key) => valuesOf(project, key));
}

/**
 * One text for each value of the first part that has several. Any later such part stays unknown, since two variables
 * are often set together, and most pairs of their values never occur.
 */
export function expandConstants(project: Project, template: Template): Filled[] {
  return expandWith(template, (key) => valuesOf(project, key));
}
