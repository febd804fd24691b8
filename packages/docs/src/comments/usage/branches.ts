// What is known about a macro's tests and branches without running it.
import type { Syntax } from '#parser';
import { unwrapped } from './holders.js';

export function statementsOf(branch: Syntax.Node | null): Syntax.Node[] {
  return branch?.type === 'block' ? branch.statements : branch ? [branch] : [];
}

/** Whether a branch ends the macro. */
export function exits(branch: Syntax.Node | null): boolean {
  const last = statementsOf(branch).at(-1);
  return last?.type === 'jump' && (last.keyword === 'exit' || last.keyword === 'return');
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
