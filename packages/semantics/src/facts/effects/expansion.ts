// Translates a template of a macro for one of its calls, as SPEC does when it expands that call.
import {
  dependsOnArguments,
  type Placeholder,
  replacePlaceholders,
  type Template,
  unknown,
} from '../code/templates.js';
import type { CallSite } from './types.js';

type Arguments = Pick<CallSite, 'arguments' | 'passesAll' | 'isAlias'>;

/** A call, with what its place gives to the macro besides the arguments. */
export interface Expansion {
  call: Arguments;
  /** The values of the caller's locals at the call. A plain macro can read them. */
  locals?: ReadonlyMap<string, Template> | undefined;
  /** For a nested macro: `caller` if the caller has defined it, or else the caller's call of the macro that does. */
  definedBy?: 'caller' | Arguments | undefined;
}

/** A template with more parts than this is unknown. It keeps `f(x x)` from doubling at each call. */
const MAX_PARTS = 32;

function sizeOf(template: Template): number {
  return template.reduce((sum, part) => {
    const inner = typeof part === 'string' ? [] : [...(part.choices ?? []), part.value ?? [], part.mnemonic ?? []];
    return inner.reduce((size, each) => size + sizeOf(each), sum + 1);
  }, 0);
}

/** Stands for the arguments at these positions of the macro that holds it. Position 0 is all of them, joined. */
export function ownArguments(positions: number[], isText: boolean): Template {
  const label = positions.length > 1 || positions[0] === 0 ? '$*' : `$${positions[0]}`;
  return [{ label, variable: null, argument: { positions, isText } }];
}

/** What a call gives for an argument of the callee. */
function argumentAt(
  call: Arguments,
  label: string,
  { positions, isText }: NonNullable<Placeholder['argument']>,
): Template {
  const count = call.arguments.length;
  // An alias such as `def park 'go th 0'` could take more words, but is not meant to.
  const takesMore =
    call.passesAll || (call.isAlias && (count === 0 || positions.every((position) => position > count)));
  if (positions[0] === 0) {
    const words = [...call.arguments.map(({ text }) => text), ...(takesMore ? [ownArguments([0], isText)] : [])];
    return words.flatMap((word, index) => (index > 0 ? [' ', ...word] : word));
  }
  const given = positions.flatMap((position) => call.arguments[position - 1] ?? []);
  const later = takesMore ? positions.filter((position) => position > count) : [];
  const choices = given.map(({ code, text }) => (isText ? text : code));
  if (later.length > 0)
    choices.push(
      ownArguments(
        later.map((position) => position - count),
        isText,
      ),
    );
  // An argument that is left out names no motor, and its text is not known.
  const [first = [{ label, variable: null, mnemonic: [] }]] = choices;
  return choices.length > 1 ? [{ label, variable: null, choices }] : first;
}

function translate(
  { label, variable, argument, isInherited }: Placeholder,
  { call, locals, definedBy }: Expansion,
): Template | null {
  if (isInherited) return locals?.get(variable ?? '') ?? [{ label, variable, isFree: true }];
  if (!argument) return null;
  if (!argument.isOuter) return argumentAt(call, label, argument);
  if (definedBy === 'caller') return [{ label, variable, argument: { ...argument, isOuter: false } }];
  return definedBy ? argumentAt(definedBy, label, argument) : unknown(label);
}

export function expandAt(template: Template, expansion: Expansion): Template {
  if (!dependsOnArguments(template)) return template;
  const expanded = replacePlaceholders(template, (placeholder) => translate(placeholder, expansion));
  return sizeOf(expanded) > MAX_PARTS ? unknown('…') : expanded;
}
