// The effects of one call, command, subscript or assignment.
import { BUILTINS, type BuiltinEffect, type EffectAction, type EffectKind, lacksWords } from '#language';
import { argumentUse, type Syntax } from '#parser';
import type { FileCode } from '../code/file-code.js';
import { type Template, unknown } from '../code/templates.js';
import { templateOf, textTemplateOf } from '../code/text-values.js';
import { ownArguments } from './expansion.js';
import { expressionOf, type Invocation, passedArgument } from './invocations.js';
import type { EffectSite } from './types.js';

export type Found = Omit<EffectSite, 'line' | 'isInScan'>;

function found(kind: EffectKind, action: EffectAction, target: Template): Found {
  return { kind, action, target, member: null, value: null };
}

/** The highest position of a motor among a built-in's arguments: the fifth motor of `a5scan`. */
const LAST_MNEMONIC = 13;

function actionOf(
  code: FileCode,
  call: Invocation,
  { action, exception, setsFrom = Infinity }: BuiltinEffect,
): EffectAction {
  const [, second] = call.arguments;
  const [start] = exception && second ? templateOf(code, second) : [];
  if (typeof start === 'string' && exception?.pattern.test(start)) return exception.action;
  return call.arguments.length >= setsFrom ? 'set' : action;
}

function isIncomplete({ name, arguments: given }: Invocation): boolean {
  const usage = BUILTINS.get(name.text)?.usage;
  return usage !== undefined && lacksWords(usage, given.length);
}

/** Whether a move or scan in a string has too few words, so that a `%s` in it must stand for several. */
export function hidesWords(code: FileCode, node: Syntax.Node, call: Invocation): boolean {
  const isMotion = BUILTINS.get(call.name.text)?.effect?.kind === 'motor';
  return isMotion && !call.passesAll && isIncomplete(call) && code.sourceOf(node).includes('%s');
}

function mnemonicsOf(code: FileCode, call: Invocation, row: BuiltinEffect): Template[] {
  if (row.motors) return row.motors.map((name) => (name.startsWith('{') ? unknown(name.slice(1, -1)) : [name]));
  const isMnemonic = (position: number): boolean => argumentUse(call.name.text, position) === row.kind;
  // `tw` takes any number of motors, and then a step for each.
  const tweaked = call.name.text === 'tw' ? Math.floor(call.arguments.length / 2) : 0;
  const given = call.arguments.filter((_, index) => index < tweaked || isMnemonic(index + 1));
  const templates = given.map((node) => passedArgument(code, node).code);
  if (!call.passesAll && !(call.isAlias && (given.length === 0 || isIncomplete(call)))) return templates;
  const positions = Array.from({ length: LAST_MNEMONIC }, (_, index) => index + 1).filter((position) =>
    isMnemonic(call.arguments.length + position),
  );
  return positions.length > 0 ? [...templates, ownArguments(positions, false)] : templates;
}

/** What a call of one of SPEC's built-ins does.  */
export function effectsOfCall(code: FileCode, node: Syntax.Node, call: Invocation): Found[] {
  const row = BUILTINS.get(call.name.text)?.effect;
  if (!row) return [];
  const { kind } = row;
  const action = actionOf(code, call, row);
  if (kind === 'motor' || kind === 'counter') {
    return mnemonicsOf(code, call, row).map((target) => found(kind, action, target));
  }
  if (call.isAlias && call.arguments.length === 0) {
    const own = (position?: number): Template | null => (position ? ownArguments([position], false) : null);
    const target =
      kind === 'shell' && call.name.text !== 'unix' ? ownArguments([0], true) : ownArguments([row.target ?? 1], false);
    return [{ kind, action, target, member: own(row.member), value: own(row.value) }];
  }
  const first = call.arguments[(row.target ?? 1) - 1];
  // A number in place of a question only polls the keyboard.
  if (!first || (kind === 'prompt' && ['number', 'unary'].includes(expressionOf(first).type))) return [];
  // The file of `array_dump` is optional, so a variable in first place may be the array.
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
