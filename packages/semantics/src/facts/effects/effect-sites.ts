// The effects of one call, command, subscript or assignment.

import type { EffectAction, EffectKind } from '#language';
import { BUILTIN_EFFECTS, type BuiltinEffect } from '#language';
import { argumentUse, type Syntax, stringValue } from '#parser';
import type { FileCode } from '../code/file-code.js';
import { type Template, unknown } from '../code/templates.js';
import { templateOf, textTemplateOf } from '../code/text-values.js';
import { expressionOf, type Invocation, passedArgument } from './invocations.js';
import type { EffectSite } from './types.js';

export type Found = Omit<EffectSite, 'line'>;

function found(kind: EffectKind, action: EffectAction, target: Template): Found {
  return { kind, action, target, member: null, value: null };
}

/** A scan of five motors has the last one at this position. */
const LAST_MNEMONIC = 13;

function literalAt({ arguments: given }: Invocation, position: number): string {
  const node = given[position - 1];
  return node?.type === 'string' ? stringValue(node.text) : '';
}

function actionOf(call: Invocation, { action, setsFrom = Infinity }: BuiltinEffect): EffectAction {
  if (call.name.text === 'chg_dial' && /^(?:home|lim)/.test(literalAt(call, 2))) return 'move';
  // These words are no commands of the device, but settings of SPEC's link to it.
  if (action === 'run' && /^(?:timeout|source|tcp|udp)$/.test(literalAt(call, 2))) return 'set';
  return call.arguments.length >= setsFrom ? 'set' : action;
}

function mnemonicsOf(code: FileCode, call: Invocation, row: BuiltinEffect, format?: Syntax.Call): Template[] {
  if (row.motors) return row.motors.map((name) => (name.startsWith('{') ? unknown(name.slice(1, -1)) : [name]));
  const isMnemonic = (position: number): boolean => argumentUse(call.name.text, position) === row.kind;
  // `tw` takes any number of motors, and then a step for each.
  const tweaked = call.name.text === 'tw' ? Math.floor(call.arguments.length / 2) : 0;
  const given = call.arguments.filter((_, index) => index < tweaked || isMnemonic(index + 1));
  const templates = given.map((node) => passedArgument(code, node, format).code);
  if (!call.passesAll) return templates;
  const positions = Array.from({ length: LAST_MNEMONIC }, (_, index) => index + 1).filter((position) =>
    isMnemonic(call.arguments.length + position),
  );
  const label = positions.length > 1 ? '$*' : `$${positions[0]}`;
  const handedOn: Template = [{ label, variable: null, argument: { positions, isText: false } }];
  return positions.length > 0 ? [...templates, handedOn] : templates;
}

/** What a call of one of SPEC's built-ins does. `format` is the innermost call of `sprintf` around it. */
export function effectsOfCall(code: FileCode, node: Syntax.Node, call: Invocation, format?: Syntax.Call): Found[] {
  const row = BUILTIN_EFFECTS.get(call.name.text);
  if (!row) return [];
  const { kind } = row;
  const action = actionOf(call, row);
  if (kind === 'motor' || kind === 'counter') {
    return mnemonicsOf(code, call, row, format).map((target) => found(kind, action, target));
  }
  const [first] = call.arguments;
  // A number in place of a question only polls the keyboard.
  if (!first || (kind === 'prompt' && ['number', 'unary'].includes(expressionOf(first).type))) return [];
  // Its file is optional, so a variable in first place may be the array.
  if (call.name.text === 'array_dump' && !['string', 'concatenation', 'call'].includes(first.type)) return [];
  if (kind === 'shell' && node.type === 'command') {
    return [found(kind, action, textTemplateOf(code, { start: first.start, end: node.end }))];
  }
  const at = (position = 0): Template | null => {
    const argument = call.arguments[position - 1];
    return argument ? templateOf(code, argument) : null;
  };
  return [{ kind, action, target: templateOf(code, first), member: at(row.member), value: at(row.value) }];
}

/** What `A[th]`, `S[mon]` or `_m[0] = th` does. The standard scans take their motors from `_m`. */
export function effectsOfSubscript(code: FileCode, node: Syntax.Subscript, parent: Syntax.Node | undefined): Found[] {
  const [index] = node.indexes;
  if (node.object.type !== 'name' || !index || index.type === 'string') return [];
  const isWritten = (parent?.type === 'assignment' || parent?.type === 'update') && parent.target === node;
  switch (node.object.text) {
    case 'A':
      return [found('motor', isWritten ? 'assign' : 'read', templateOf(code, index))];
    case 'S':
      return [found('counter', isWritten ? 'set' : 'read', templateOf(code, index))];
    case '_m':
      // Scans of process variables keep a name there, as a string.
      return isWritten && parent.type === 'assignment' && parent.value.type !== 'string'
        ? [found('motor', 'scan', templateOf(code, parent.value))]
        : [];
    default:
      return [];
  }
}
