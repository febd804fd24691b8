import { argumentUse, indexFrom, type Syntax } from '#parser';

/** Code that may be skipped or repeated: an arm of an `if` or of `?:`, the right side of `&&`, or a loop. */
export interface Branch {
  node: Syntax.Node;
  /** The branch around it, in the same body. */
  parent: Branch | null;
  /** The arm that runs whenever this one does not. */
  opposite: Syntax.Node | null;
  isLoop: boolean;
}

interface EnclosingCommand {
  node: Syntax.Command;
  outer: EnclosingCommand | null;
}

/** Where in a file's code a node stands. */
export interface CodeScope {
  /** The body or file that it runs as a part of. The code of an `eval` runs with the body around it. */
  body: Syntax.Node;
  branch: Branch | null;
  /** Where a `local` declared here ends; null outside all braces and bodies. */
  blockEnd: number | null;
  /** Locals that are declared before this offset cannot be seen, since `eval` hides its caller's. */
  localsFrom: number;
  /** The innermost command that holds it, within its block. */
  command: EnclosingCommand | null;
  /** In a call's argument that is code: what the built-in does with it. */
  codeUse: 'code' | 'local-code' | null;
}

/** All words from this position on are assumed to be used in the same way. */
export const MAX_WORD_POSITION = 30;

export function fileScope(file: Syntax.File): CodeScope {
  return { body: file, branch: null, blockEnd: null, localsFrom: 0, command: null, codeUse: null };
}

/** The scope of a node and what lies below it, given that of its parent. */
export function scopeOf(node: Syntax.Node, parent: Syntax.Node, outer: CodeScope): CodeScope {
  const branch = branchOf(node, parent, outer.branch);
  let scope = branch === outer.branch ? outer : { ...outer, branch };
  if (node.type === 'command') return { ...scope, command: { node, outer: scope.command } };
  if (parent.type === 'call' && node === parent.arguments[0]) {
    const use = argumentUse(parent.callee.text, 1);
    if (use === 'code' || use === 'local-code') scope = { ...scope, codeUse: use };
  }
  if (node.type === 'block') return { ...scope, blockEnd: node.end, command: null };
  if (node.type !== 'body') return scope;
  const inner = { ...scope, blockEnd: node.end, command: null, codeUse: null };
  if (scope.codeUse === null) return { ...inner, body: node, branch: null };
  return scope.codeUse === 'code' ? { ...inner, localsFrom: node.start } : inner;
}

/** The plain macro among whose words an offset lies, and the position of that word from 1; null if there is none. */
export function wordAt({ command }: CodeScope, offset: number): { head: string; position: number } | null {
  const node = command && offset < command.node.name.end ? command.outer?.node : command?.node;
  if (!node) return null;
  // If a statement follows the macro's name, its first name counts as word 1 and all the rest as word 2.
  const position = node.statement ? 1 + Number(offset > node.statement.start) : indexFrom(node.words, offset + 1);
  return { head: node.name.text, position: Math.min(position, MAX_WORD_POSITION) };
}

function branchOf(node: Syntax.Node, parent: Syntax.Node, outer: Branch | null): Branch | null {
  let branch = outer;
  if ((parent.type === 'if' || parent.type === 'conditional') && node !== parent.test) {
    const opposite = node === parent.consequent ? parent.alternate : parent.consequent;
    branch = { node, parent: branch, opposite, isLoop: false };
  } else if (mayBeSkipped(node, parent)) branch = { node, parent: branch, opposite: null, isLoop: false };
  const isLoop = node.type === 'while' || node.type === 'for' || node.type === 'forIn';
  return isLoop ? { node, parent: branch, opposite: null, isLoop } : branch;
}

function mayBeSkipped(node: Syntax.Node, parent: Syntax.Node): boolean {
  if (parent.type === 'command') return node === parent.statement;
  return parent.type === 'binary' && node === parent.right && (parent.operator === '&&' || parent.operator === '||');
}
