// The result of a plain macro's test, for a given number of arguments.
import type { Syntax } from '#parser';
import { literalOf, operandsOf } from './branches.js';
import { type Holders, unwrapped } from './holders.js';

const MAX_TEST_DEPTH = 6;
const ORDERS: Partial<Record<string, (left: number, right: number) => boolean>> = {
  '==': (left, right) => left === right,
  '!=': (left, right) => left !== right,
  '<': (left, right) => left < right,
  '<=': (left, right) => left <= right,
  '>': (left, right) => left > right,
  '>=': (left, right) => left >= right,
};

/** A run of the macro with `given` arguments. */
export interface Run extends Pick<Holders, 'heldBy'> {
  given: number;
  /** Whether a node is an argument beyond those, or a variable that holds one by now. */
  isMissing(node: Syntax.Node): boolean;
}

/** The value of a literal, of `$#` or of `$# % 2`; NaN for all else. */
function numberOf(source: Syntax.Node, { given, heldBy }: Run): number {
  const node = unwrapped(source);
  const isRemainder = node.type === 'binary' && node.operator === '%' && heldBy(unwrapped(node.left)) === 'count';
  if (isRemainder) return given % Number(literalOf(node.right));
  return heldBy(node) === 'count' ? given : Number(literalOf(node) || Number.NaN);
}

/** The result of a test; null if it depends on anything but which arguments are there. */
export function decide(test: Syntax.Node, run: Run, depth = 0): boolean | null {
  if (depth > MAX_TEST_DEPTH) return null;
  const node = unwrapped(test);
  const { given, heldBy, isMissing } = run;
  if (isMissing(node)) return false;
  if (heldBy(node) === 'count') return given > 0;
  if (node.type === 'unary' && node.operator === '!') {
    const result = decide(node.operand, run, depth + 1);
    return result === null ? null : !result;
  }
  if (node.type !== 'binary') return null;
  const { operator, left, right } = node;
  if (operator === '&&' || operator === '||') {
    const results = operandsOf(node, operator).map((operand) => decide(operand, run, depth + 1));
    const decisive = operator === '||';
    return results.includes(decisive) ? decisive : results.includes(null) ? null : !decisive;
  }
  // SPEC puts 0 for an argument that is missing, and authors also test for an empty string.
  if (isMissing(left) && /^[=!]=$/.test(operator) && /^0?$/.test(literalOf(right) ?? ' ') && right.type === 'string')
    return operator === '==';
  if (operator === '%') return Number.isNaN(numberOf(node, run)) ? null : numberOf(node, run) !== 0;
  const [a, b] = [numberOf(left, run), numberOf(right, run)];
  return Number.isNaN(a + b) ? null : (ORDERS[operator]?.(a, b) ?? null);
}
