// One walk of the tree that finds, for each name in a file, how it is used and which variable it refers to.
import { type ArgumentUse, KEYWORDS, type Syntax, visit } from '#parser';
import { addTo, getOrAdd } from '#queries';
import { builtinUseOf, type NameRole, roleOf, targetOf } from './roles.js';
import { type CodeScope, fileScope, scopeOf } from './scopes.js';

/** A parameter, or a variable that `local` declares inside braces or a body. */
export interface Local {
  start: number;
  end: number;
  body: Syntax.Node;
  /** For a parameter, its position from 1. */
  position?: number;
}

/** One place where a name stands. */
export interface NameReference {
  name: string;
  start: number;
  role: NameRole;
  scope: CodeScope;
  local: Local | null;
}

export interface Write {
  reference: NameReference;
  /** The name with its subscripts. */
  target: Syntax.Expression;
  /** The offset from which the new value holds. */
  start: number;
  /** What `=` or an initialiser gives it; `unset` for a `local` without one; `changed` for any other write. */
  value: Syntax.Expression | 'unset' | 'changed';
  /** Whether the assignment is a statement by itself. */
  isStatement: boolean;
}

/** An argument with which one of SPEC's built-ins does something special. */
export interface BuiltinArgument {
  use: ArgumentUse;
  node: Syntax.Node;
  call: Syntax.Node;
  scope: CodeScope;
}

/** A body, and the definition, call or expression in which it stands. */
export interface HeldBody {
  body: Syntax.Body;
  holder: Syntax.Node | undefined;
}

/** A call, a command or a `print`, with its grandparent and parent, and the innermost body around it. */
export interface PlacedCall {
  node: Syntax.Call | Syntax.Command | Syntax.Print;
  ancestors: Syntax.Node[];
  around: HeldBody | undefined;
}

export interface Bindings {
  /** In the order of the text. */
  references: NameReference[];
  /** By body, then by local or by name, in the order in which they take effect. */
  writes: Map<Syntax.Node, Map<Local | string, Write[]>>;
  builtinArguments: BuiltinArgument[];
  /** The definitions and calls that stand in a branch. */
  conditional: Set<Syntax.Node>;
  /** These two lists are in source order. With them, a rule need not walk the tree itself. */
  calls: PlacedCall[];
  tests: Extract<Syntax.Node, { test: unknown }>[];
}

export function bind(tree: Syntax.File): Bindings {
  const bindings: Bindings = {
    references: [],
    writes: new Map(),
    builtinArguments: [],
    conditional: new Set(),
    calls: [],
    tests: [],
  };
  const bodies: HeldBody[] = [];
  const top = fileScope(tree);
  const scopes: CodeScope[] = [];
  const locals = new Map<string, Local[]>();
  const joints = new Set<number>();
  let statementStart = -1;

  function addName(node: Syntax.Name, ancestors: readonly Syntax.Node[], scope: CodeScope): void {
    const { text: name, start } = node;
    const held = targetOf(node, ancestors);
    const { target, holder } = held;
    const declares = holder?.type === 'declarator' && holder.target === target;
    const declaration = declares ? ancestors.findLast((above) => above.type === 'declaration') : undefined;
    if (declaration?.keywords.includes('local') && scope.blockEnd !== null) {
      addTo(locals, name, { start, end: scope.blockEnd, body: scope.body });
    }
    const isFragment = joints.has(start) || joints.has(node.end);
    const role = isFragment ? 'fragment' : roleOf(node, held, ancestors, start === statementStart);
    const reference = { name, start, role, scope, local: findLocal(locals.get(name), start, role, scope) };
    bindings.references.push(reference);
    const isWrite = role === 'write' || role === 'update' || role === 'buffer' || (declares && reference.local);
    if (!isWrite || !holder) return;
    const byVariable = getOrAdd(bindings.writes, scope.body, () => new Map<Local | string, Write[]>());
    const isStatement = declares || (start === statementStart && holder.type === 'assignment');
    const value = writtenValue(target, holder, ancestors);
    addTo(byVariable, reference.local ?? name, {
      reference,
      target,
      start: value === 'changed' ? target.end : holder.end,
      value,
      isStatement,
    });
  }

  visit(tree, {
    enter(node, ancestors) {
      const parent = ancestors.at(-1);
      const scope = parent ? scopeOf(node, parent, scopes.at(-1) ?? top) : top;
      scopes.push(scope);
      const use = builtinUseOf(node, parent);
      if (parent && use !== 'value' && use !== 'text' && !isCutShort(node, parent, ancestors.at(-2))) {
        bindings.builtinArguments.push({ use, node, call: parent, scope });
      }
      if (node.type === 'call' || node.type === 'command' || node.type === 'print')
        bindings.calls.push({ node, ancestors: ancestors.slice(-2), around: bodies.at(-1) });
      else if (node.type === 'body') bodies.push({ body: node, holder: parent });
      else if (node.type === 'if' || node.type === 'while' || node.type === 'for' || node.type === 'conditional')
        bindings.tests.push(node);
      if (node.type === 'expressionStatement' || node.type === 'command' || node.type === 'print')
        statementStart = node.start;
      if ((node.type === 'definition' || node.type === 'call') && scope.branch) bindings.conditional.add(node);
      if (node.type === 'concatenation') for (const offset of jointsOf(node)) joints.add(offset);
      if (node.type === 'body' && parent?.type === 'definition') {
        for (const [index, name] of parent.params?.entries() ?? []) {
          addTo(locals, name, { start: node.start, end: node.end, body: node, position: index + 1 });
        }
      }
      const isDefined = parent?.type === 'definition' && parent.name === node;
      if (node.type === 'name' && !isDefined && !KEYWORDS.has(node.text)) addName(node, ancestors, scope);
    },
    leave(node) {
      scopes.pop();
      if (node.type === 'body') bodies.pop();
    },
  });
  for (const byVariable of bindings.writes.values()) {
    for (const writes of byVariable.values()) writes.sort((a, b) => a.start - b.start);
  }
  return bindings;
}

/** The innermost of the locals with one name that is still in force at `offset`. Those that have ended are dropped. */
function findLocal(declared: Local[] | undefined, offset: number, role: NameRole, scope: CodeScope): Local | null {
  while (declared && (declared.at(-1)?.end ?? Infinity) <= offset) declared.pop();
  const local = declared?.at(-1);
  if (!local || local.start < scope.localsFrom) return null;
  // A nested definition may run after the outer block has ended, when its calls reach macros again.
  return local.body === scope.body || (role !== 'statement' && role !== 'function') ? local : null;
}

function writtenValue(
  target: Syntax.Expression,
  holder: Syntax.Node,
  ancestors: readonly Syntax.Node[],
): Write['value'] {
  if (holder.type === 'declarator') return holder.value ?? 'unset';
  if (holder.type !== 'assignment' || holder.operator !== '=' || holder.target !== target) return 'changed';
  // The update of a `for` loop is written before the loop's statement, but runs after it.
  const loop = ancestors.findLast(({ type }) => type !== 'assignment' && type !== 'subscript' && type !== 'sequence');
  return loop?.type === 'for' && loop.update && holder.start >= loop.update.start ? 'changed' : holder.value;
}

/** The offsets at which a string of code meets a value that is joined to it. */
function jointsOf({ parts }: Syntax.Concatenation): number[] {
  const isValue = (part: Syntax.Node | undefined): boolean => part !== undefined && part.type !== 'body';
  return parts.flatMap((part, index) => {
    if (part.type !== 'body') return [];
    return [
      ...(isValue(parts[index - 1]) ? [part.inside.start] : []),
      ...(isValue(parts[index + 1]) ? [part.inside.end] : []),
    ];
  });
}

/** Whether the argument is the last of a call that is never closed, as where a string of code ends inside it. */
function isCutShort(node: Syntax.Node, call: Syntax.Node, above: Syntax.Node | undefined): boolean {
  return call.type === 'call' && node.end === call.end && above?.type === 'error';
}
