import { type Syntax, visit } from '#parser';
import { type FileCode, shorten } from '#semantics';
import { type CodeFinding, defineCodeRule } from './code-rule.js';

function isEquality(node: Syntax.Node): node is Syntax.Binary {
  return node.type === 'binary' && (node.operator === '==' || node.operator === '!=');
}

/** Whether a comparison begins with a mask, as `4 == 0` and `READY != READY` do. */
function beginsWithMask({ left, right }: Syntax.Binary): boolean {
  return left.type === 'number' || (left.type === 'name' && right.type === 'name' && left.text === right.text);
}

function messageFor(code: FileCode, { operator, left, right }: Syntax.Binary): string | null {
  const show = (node: Syntax.Node): string => shorten(code.sourceOf(node));
  if (operator !== '&' || isEquality(left) || !isEquality(right) || !beginsWithMask(right)) return null;
  const fixed = `(${show(left)} & ${show(right.left)}) ${right.operator} ${show(right.right)}`;
  return `SPEC works out ${show(right)} before the &, so this tests the wrong bits. Write ${fixed}.`;
}

export const bitTest = defineCodeRule({
  id: 'bit-test',
  meaning: 'A test of bits lacks its parentheses.',
  find({ code }) {
    const found: CodeFinding[] = [];
    visit(code.parsed.tree, {
      enter(node) {
        const message = node.type === 'binary' && messageFor(code, node);
        if (message) found.push({ start: node.start, end: node.end, message });
      },
    });
    return found;
  },
});
