// The variables in which a plain macro keeps its arguments.
import { bodyOf, type ParsedFile, type ParsedObject, type Syntax, stringValue } from '#parser';
import { eachArgumentRead } from '#semantics';
import { ownedBy } from './arguments.js';

/** An argument's position, or `count` for `$#`. */
export type Held = number | 'count';

export interface Holders {
  body: Syntax.Node;
  /** By position: the name of the first variable that is assigned the argument. */
  names: Map<number, string>;
  /** The highest argument that each node reads in its own text, as `"gain $2"` does. */
  reads: Map<Syntax.Node, number>;
  /** The nodes of the statements that assign an argument to a variable: its target and its value. */
  stores: Set<Syntax.Node>;
  /** What a node stands for, if it is a whole argument or a variable that holds one. */
  heldBy(node: Syntax.Node): Held | undefined;
}

/** An argument that is passed through one of these is still the variable's value. */
const CONVERSIONS = new Set(['int', 'fabs', 'motor_num', 'cnt_num', 'tolower', 'toupper']);
const WHOLE_ARGUMENT = /^\\*["']?\\*\$+(?:\d+|\\?#)\\*["']?$/;

/** `A[chi]` and `SETUP["gain"]` are named by their key. */
export function nameOf(target: Syntax.Node): string | null {
  if (target.type === 'name') return target.text;
  const [key] = target.type === 'subscript' && target.indexes.length === 1 ? target.indexes : [];
  if (key?.type === 'string') return stringValue(key.text);
  const isMotor = target.type === 'subscript' && target.object.type === 'name' && target.object.text === 'A';
  return isMotor && key?.type === 'name' ? key.text : null;
}

/** The value inside any parentheses and conversions. */
export function unwrapped(node: Syntax.Node): Syntax.Node {
  for (let value = node; ; ) {
    const isConversion = value.type === 'call' && CONVERSIONS.has(value.callee.text);
    const inner =
      value.type === 'group' ? value.expression : value.type === 'call' && isConversion && value.arguments[0];
    if (!inner) return value;
    value = inner;
  }
}

/** The variable to which a statement assigns the argument, possibly as one side of a `? :`. */
function targetOf(argument: Syntax.Node, ancestors: readonly Syntax.Node[]): Syntax.Expression | null {
  let index = ancestors.length - 1;
  let value = argument;
  for (let above = ancestors[index]; above; above = ancestors[--index]) {
    if (above.type === 'conditional' ? above.test === value : unwrapped(above) !== unwrapped(value)) break;
    value = above;
  }
  const holder = ancestors[index];
  const assigns = holder?.type === 'declarator' || (holder?.type === 'assignment' && holder.operator === '=');
  const isStatement = /^(?:expressionStatement|declaration)$/.test(ancestors[index - 1]?.type ?? '');
  return assigns && isStatement && holder.value === value ? holder.target : null;
}

export function findHolders(parsed: ParsedFile, macro: ParsedObject): Holders | null {
  const body = bodyOf(macro);
  if (!body) return null;
  const names = new Map<number, string>();
  const reads = new Map<Syntax.Node, number>();
  const stores = new Set<Syntax.Node>();
  const whole = new Map<Syntax.Node, Held>();
  // What each variable holds. The value is null if it is assigned different arguments.
  const variables = new Map<string, Held | null>();
  const keyOf = ({ start, end }: Syntax.Node): string => parsed.code.text.slice(start, Math.min(end, start + 80));
  const isOwn = ownedBy(macro);
  eachArgumentRead(parsed, macro, (read, node, ancestors) => {
    const { position } = read;
    if (position === 'all' || position === 0 || !isOwn(read)) return;
    if (position !== 'count') reads.set(node, Math.max(position, reads.get(node) ?? 0));
    if (!WHOLE_ARGUMENT.test(node.text.slice(0, 20))) return;
    whole.set(node, position);
    const target = targetOf(node, ancestors);
    if (!target) return;
    const key = keyOf(target);
    const isShared = variables.has(key) && variables.get(key) !== position;
    variables.set(key, isShared ? null : position);
    if (!isShared) stores.add(node).add(target);
    const name = nameOf(target);
    if (position === 'count' || names.has(position) || !name || !/^_*[A-Za-z]\w*$/.test(name)) return;
    if (![...names.values()].includes(name)) names.set(position, name);
  });
  const heldBy = (node: Syntax.Node): Held | undefined =>
    node.type === 'name' || node.type === 'subscript' ? (variables.get(keyOf(node)) ?? undefined) : whole.get(node);
  return { body, names, reads, stores, heldBy };
}
