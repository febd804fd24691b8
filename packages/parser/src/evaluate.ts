// The value of an expression, as far as it is known without running the code.
import { applyBinary, applyUnary, isNumeric, isTrue, toNumber, toText, type Value } from '#language';
import { stringValue } from './strings.js';
import type * as Syntax from './tree/nodes.js';

/** Is asked first about each node. It returns the value, null if that is unknown, or undefined to use SPEC's rules. */
export type ValueResolver = (node: Syntax.Node) => Value | null | undefined;

/** A chain such as `1 + 1 + 1` is as deep as it is long, and the parser does not limit that. */
const MAX_DEPTH = 100;

/** Returns null if the value is unknown. Without `resolve`, only literals are known, and no string with a `$` is. */
export function evaluate(node: Syntax.Node | null, resolve?: ValueResolver, depth = 0): Value | null {
  if (!node || depth > MAX_DEPTH) return null;
  const resolved = resolve?.(node);
  if (resolved !== undefined) return resolved;
  const inner = (child: Syntax.Node | null): Value | null => evaluate(child, resolve, depth + 1);
  switch (node.type) {
    case 'number':
      // The token may have letters after its digits, such as the unit in `10mr`.
      return isNumeric(node.text) ? toNumber(node.text) : null;
    case 'string':
      return node.text.includes('$') ? null : stringValue(node.text);
    case 'group':
      return inner(node.expression);
    case 'unary': {
      const operand = inner(node.operand);
      return operand === null ? null : applyUnary(node.operator, operand);
    }
    case 'binary': {
      const operands = [inner(node.left), inner(node.right)];
      const [left = null, right = null] = operands;
      if (left !== null && right !== null) return applyBinary(node.operator, left, right);
      // One known operand can decide `&&` and `||`.
      const truths = operands.map((operand) => (operand === null ? null : isTrue(operand)));
      if (node.operator === '&&' && truths.includes(false)) return 0;
      return node.operator === '||' && truths.includes(true) ? 1 : null;
    }
    case 'conditional': {
      const test = inner(node.test);
      return test === null ? null : inner(isTrue(test) ? node.consequent : node.alternate);
    }
    case 'concatenation': {
      const parts = node.parts.map(inner);
      return parts.every((part) => part !== null) ? parts.map(toText).join('') : null;
    }
    default:
      return null;
  }
}

/** The text of `evaluate`'s result. */
export function evaluateText(node: Syntax.Node, resolve?: ValueResolver): string | null {
  const value = evaluate(node, resolve);
  return value === null ? null : toText(value);
}
