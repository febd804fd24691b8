import { type ArgumentUse, argumentsOf, argumentUse, indexFrom, type Syntax } from '#parser';

/** How a name is used in the code. What it means there depends on the other files too: see `meaningOf`. */
export type NameRole =
  /** First in a statement. */
  | 'statement'
  /** Before a `(`, inside an expression. */
  | 'function'
  /** Alone in an expression: a variable, or a macro that stands for a value. */
  | 'value'
  /** Read where it cannot be a macro. */
  | 'variable'
  /** Where a motor or a counter belongs. */
  | 'mnemonic'
  | 'write'
  /** Read and written, as by `+=`. */
  | 'update'
  /** Given to a built-in that fills it if it is an array, and reads it if it is not. */
  | 'buffer'
  /** Named without being used, as after `prdef`. */
  | 'named'
  /** At the edge of a string of code that is joined to more, and so only a part of a name. */
  | 'fragment';

/** A name with its subscripts, and the node that holds them. */
export interface Target {
  target: Syntax.Expression;
  holder: Syntax.Node | undefined;
}

export function targetOf(name: Syntax.Name, ancestors: readonly Syntax.Node[]): Target {
  let target: Syntax.Expression = name;
  for (let index = ancestors.length - 1; ; index--) {
    const holder = ancestors[index];
    if (holder?.type !== 'subscript' || holder.object !== target) return { target, holder };
    target = holder;
  }
}

const positionIn = (list: Syntax.Node[], { start }: Syntax.Node): number => indexFrom(list, start) + 1;

/** What the built-in that `parent` calls, runs or subscripts does with `node`, which is one of its arguments. */
export function builtinUseOf(node: Syntax.Node, parent: Syntax.Node | undefined): ArgumentUse {
  if (parent?.type === 'call') {
    if (node === parent.callee || !argumentsOf(parent.callee.text)) return 'value';
    return argumentUse(parent.callee.text, positionIn(parent.arguments, node), parent.arguments);
  }
  if (parent?.type === 'command' && node.type === 'word')
    return argumentUse(parent.name.text, positionIn(parent.words, node));
  if (parent?.type !== 'subscript' || parent.object.type !== 'name' || node === parent.object) return 'value';
  // Only `A` and `S` are arrays. Any other built-in's name before a `[` is a variable that hides it.
  return parent.object.text === 'A' || parent.object.text === 'S'
    ? argumentUse(parent.object.text, positionIn(parent.indexes, node))
    : 'value';
}

const ROLES: Partial<Record<ArgumentUse, NameRole>> = {
  filled: 'write',
  buffer: 'buffer',
  motor: 'mnemonic',
  counter: 'mnemonic',
  name: 'named',
  'removed-macro': 'named',
};

/** `opensStatement` is true if the name is the first thing in its statement. */
export function roleOf(
  name: Syntax.Name,
  { target, holder }: Target,
  ancestors: readonly Syntax.Node[],
  opensStatement: boolean,
): NameRole {
  const change = holder && changeOf(target, holder);
  if (change) return change;
  if (holder?.type === 'indirect') return 'variable';
  const role =
    ROLES[holder?.type === 'word' ? builtinUseOf(holder, ancestors.findLast(isCommand)) : builtinUseOf(target, holder)];
  if (target !== name) return role && role !== 'mnemonic' ? role : 'variable';
  if (role) return role;
  if (opensStatement) return 'statement';
  return holder?.type === 'call' && holder.callee === name ? 'function' : 'value';
}

function isCommand({ type }: Syntax.Node): boolean {
  return type === 'command';
}

/** The role of a target that its holder declares or changes. */
function changeOf(target: Syntax.Expression, holder: Syntax.Node): NameRole | null {
  switch (holder.type) {
    case 'assignment':
      if (holder.target !== target) return null;
      return holder.operator === '=' ? 'write' : 'update';
    case 'declarator':
      if (holder.target !== target) return null;
      return holder.value ? 'write' : 'named';
    case 'update':
      return 'update';
    case 'delete':
      return 'write';
    case 'forIn':
      return holder.key === target ? 'write' : null;
    default:
      return null;
  }
}
