// What can be told of a macro's tests and branches without running it.
import { type Syntax, stringValue } from '#parser';
import { unwrapped } from './holders.js';

export function statementsOf(branch: Syntax.Node | null): Syntax.Node[] {
  return branch?.type === 'block' ? branch.statements : branch ? [branch] : [];
}

/** Whether a branch ends the macro. */
export function exits(branch: Syntax.Node | null): boolean {
  const last = statementsOf(branch).at(-1);
  return last?.type === 'jump' && (last.keyword === 'exit' || last.keyword === 'return');
}

/** The value of a number, or of a string that holds no argument. */
export function literalOf(source: Syntax.Node): string | null {
  const node = unwrapped(source);
  if (node.type === 'unary' && node.operator === '-' && node.operand.type === 'number') return `-${node.operand.text}`;
  if (node.type === 'string') return node.text.includes('$') ? null : stringValue(node.text);
  return node.type === 'number' ? node.text : null;
}

/** The operands of a chain such as `a && b && c`, in order. Any other test is a chain of one. */
export function operandsOf(test: Syntax.Node, operator: string): Syntax.Node[] {
  const operands: Syntax.Node[] = [];
  const pending = [test];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const node = unwrapped(next);
    if (node.type === 'binary' && node.operator === operator) pending.push(node.right, node.left);
    else operands.push(node);
  }
  return operands;
}
