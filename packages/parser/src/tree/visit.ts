import type { Node } from './nodes.js';

/** `ancestors` runs from the root to the node's parent. It changes as the walk goes on, so copy it to keep it. */
export interface Visitor {
  /** Returning `'skip'` passes over the node's children, and `leave` is not called for it. */
  // biome-ignore lint/suspicious/noConfusingVoidType: most visitors return nothing
  enter?(node: Node, ancestors: readonly Node[]): 'skip' | void;
  leave?(node: Node, ancestors: readonly Node[]): void;
}

/** Marks the end of the last ancestor's children. */
const END = Symbol('end');

/** What is still to be walked, with the next node last. A part that is absent is null. */
type Pending = (Node | typeof END | null | undefined)[];

/** Walks a node and all below it, in the order of the text. No tree is too deep for it. */
export function visit(root: Node, { enter, leave }: Visitor): void {
  const ancestors: Node[] = [];
  const pending: Pending = [root];
  while (pending.length > 0) {
    const node = pending.pop();
    if (node === END) {
      const parent = ancestors.pop();
      if (parent) leave?.(parent, ancestors);
    } else if (node && enter?.(node, ancestors) !== 'skip') {
      const { type } = node;
      if (type === 'name' || type === 'string' || type === 'number' || type === 'argument') leave?.(node, ancestors);
      else {
        ancestors.push(node);
        pending.push(END);
        pushChildren(pending, node);
      }
    }
  }
}

/** Whether `test` holds for a node or one below it. The children of a node that `isOpaque` are not searched. */
export function someNode(root: Node, test: (node: Node) => boolean, isOpaque?: (node: Node) => boolean): boolean {
  let found = false;
  visit(root, {
    enter(node) {
      found ||= test(node);
      return found || isOpaque?.(node) ? 'skip' : undefined;
    },
  });
  return found;
}

/** Pushes the list from its end, and then `first`, so that they are popped in the order of the text. */
function pushList(pending: Pending, list: Node[], first: Node | null = null): number {
  for (let index = list.length - 1; index >= 0; index--) pending.push(list[index]);
  return first ? pending.push(first) : pending.length;
}

/** Pushes the node's children, the last one first. Returns the new length. */
function pushChildren(pending: Pending, node: Node): number {
  switch (node.type) {
    case 'call':
      return pushList(pending, node.arguments, node.callee);
    case 'expressionStatement':
    case 'group':
      return pending.push(node.expression);
    case 'declarator':
    case 'assignment':
      return pending.push(node.value, node.target);
    case 'binary':
      return pending.push(node.right, node.left);
    case 'subscript':
      return pushList(pending, node.indexes, node.object);
    case 'file':
    case 'block':
    case 'body':
      return pushList(pending, node.statements);
    case 'command':
      pending.push(node.statement);
      return pushList(pending, node.words, node.name);
    case 'word':
    case 'concatenation':
      return pushList(pending, node.parts);
    case 'print':
      return pushList(pending, node.arguments, node.name);
    case 'if':
    case 'conditional':
      return pending.push(node.alternate, node.consequent, node.test);
    case 'while':
      return pending.push(node.statement, node.test);
    case 'for':
      return pending.push(node.statement, node.update, node.test, node.init);
    case 'forIn':
      return pending.push(node.statement, node.array, node.key);
    case 'jump':
      return pending.push(node.value);
    case 'delete':
      return pushList(pending, node.targets);
    case 'declaration':
      return pushList(pending, node.declarators);
    case 'definition':
      return pending.push(node.body, node.name);
    case 'computedName':
      return pushList(pending, node.arguments);
    case 'array':
    case 'sequence':
      return pushList(pending, node.items);
    case 'indirect':
    case 'unary':
      return pending.push(node.operand);
    case 'update':
      return pending.push(node.target);
    case 'error':
      return pushList(pending, node.children);
    case 'name':
    case 'argument':
    case 'number':
    case 'string':
      return pending.length;
  }
}
