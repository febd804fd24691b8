// Calls and commands in one form, with their arguments as templates.
import { BUILTINS } from '#language';
import { argumentsOf, indexFrom, type Syntax } from '#parser';
import type { FileCode } from '../code/file-code.js';
import { templateOf, textTemplateOf } from '../code/text-values.js';
import type { PassedArgument } from './types.js';

export interface Invocation {
  name: Syntax.Identifier;
  /** The arguments before the first `$*`. */
  arguments: Syntax.Node[];
  passesAll: boolean;
  /** See `CallSite`. */
  isAlias?: boolean;
}

const MAX_ARGUMENTS = 32;

/** Unwraps a word that consists of one expression. Any other node is returned unchanged. */
export function expressionOf(node: Syntax.Node): Syntax.Node {
  const [part] = node.type === 'word' ? node.parts : [];
  return part?.start === node.start && part.end === node.end ? part : node;
}

function isAll(node: Syntax.Node): boolean {
  const expression = expressionOf(node);
  return expression.type === 'argument' && /[*@]$/.test(expression.text);
}

function toInvocation(name: Syntax.Identifier, given: Syntax.Node[]): Invocation {
  const list = given.slice(0, MAX_ARGUMENTS);
  const all = list.findIndex(isAll);
  return { name, arguments: all < 0 ? list : list.slice(0, all), passesAll: all >= 0 };
}

/** The value that is joined to a string of code which ends in this command and a space, as in `"umv " motor " 0"`. */
function joinedWord(node: Syntax.Command, ancestors: readonly Syntax.Node[]): Syntax.Node[] {
  const [joined, body] = ancestors.slice(-2);
  if (joined?.type !== 'concatenation' || body?.type !== 'body') return [];
  const next = joined.parts[indexFrom(joined.parts, body.start) + 1];
  return next && next.type !== 'body' && body.statements.at(-1) === node && node.end < body.inside.end ? [next] : [];
}

/** The calls that a node makes. A command's words may be a second command, as in `timed ascan th 0 1 10 1`. */
export function invocationsOf(node: Syntax.Call | Syntax.Command, ancestors: readonly Syntax.Node[]): Invocation[] {
  if (node.type === 'call') return [toInvocation(node.callee, node.arguments)];
  const own = toInvocation(node.name, [...node.words, ...joinedWord(node, ancestors)]);
  const [first, ...rest] = node.words;
  const inner = first && !argumentsOf(node.name.text) ? expressionOf(first) : null;
  if (inner?.type !== 'name') return [own];
  const isMove = rest.length >= 2 && /^(?:move|scan)$/.test(BUILTINS.get(inner.text)?.effect?.action ?? '');
  return isMove || node.name.text === 'ifp' || node.name.text === 'ifd' ? [own, toInvocation(inner, rest)] : [own];
}

export function passedArgument(code: FileCode, node: Syntax.Node): PassedArgument {
  const expression = expressionOf(node);
  const value = templateOf(code, expression);
  const isConversion = expression.type === 'argument' && expression.text.startsWith('%');
  const isLiteral = isConversion || expression.type === 'string' || expression.type === 'word';
  return { code: value, text: isLiteral ? value : textTemplateOf(code, node) };
}
