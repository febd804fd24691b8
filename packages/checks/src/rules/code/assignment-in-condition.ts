import type { Syntax } from '#parser';
import { type FileCode, shorten } from '#semantics';
import { type CodeFinding, defineCodeRule } from './code-rule.js';

function isLogical(node: Syntax.Node): node is Syntax.Binary {
  return node.type === 'binary' && (node.operator === '&&' || node.operator === '||');
}

/** The parts of a condition that are conditions themselves: the operands of `!`, `&&` and `||`. */
function testedParts(node: Syntax.Expression): (Syntax.Expression | null)[] {
  if (node.type === 'assignment') return isLogical(node.value) ? [node.value] : [];
  if (node.type === 'group') return [node.expression];
  if (node.type === 'unary') return node.operator === '!' ? [node.operand] : [];
  return isLogical(node) ? [node.left, node.right] : [];
}

/** What `==` would compare with: in `a = 1 && b`, the `1`. */
function firstOperand(value: Syntax.Expression): Syntax.Expression {
  let first = value;
  while (isLogical(first)) first = first.left;
  return first;
}

function isLiteral(node: Syntax.Expression | null): boolean {
  if (node?.type === 'unary') return isLiteral(node.operand);
  if (node?.type === 'group') return isLiteral(node.expression);
  return node?.type === 'number' || (node?.type === 'string' && !node.text.includes('$'));
}

/**
 * It is common to store a result and test it, as in `if (at = index(s, "x"))`. Nobody does that with a literal.
 * With a variable, a second pair of parentheses shows that it is intended.
 */
function isMistake({ operator, value }: Syntax.Assignment, isBracketed: boolean): boolean {
  if (operator !== '=') return false;
  const first = firstOperand(value);
  return isLiteral(first) || (first.type === 'name' && !isBracketed);
}

function toFinding(code: FileCode, { target, value }: Syntax.Assignment, parent: Syntax.Node): CodeFinding {
  const compared = firstOperand(value);
  const [left, right] = [target, compared].map((node) => shorten(code.sourceOf(node)));
  const remedy =
    parent.type === 'for' ? `To count up to ${right}, write < or <=` : `To compare, write ${left} == ${right}`;
  const message = `This condition sets ${left} instead of testing it. ${remedy}.`;
  return { start: target.start, end: compared.end, message };
}

export const assignmentInCondition = defineCodeRule({
  id: 'assignment-in-condition',
  meaning: 'A condition assigns a value where it should compare one.',
  find({ code }) {
    const found: CodeFinding[] = [];
    for (const holder of code.tests) {
      const tested: { node: Syntax.Expression | null; parent: Syntax.Node; above?: Syntax.Node }[] = [
        { node: holder.test, parent: holder },
      ];
      for (const { node, parent, above } of tested) {
        if (!node) continue;
        const isBracketed = parent.type === 'group' && above?.type !== 'binary';
        if (node.type === 'assignment' && isMistake(node, isBracketed)) found.push(toFinding(code, node, parent));
        for (const part of testedParts(node)) tested.push({ node: part, parent: node, above: parent });
      }
    }
    return found;
  },
});
