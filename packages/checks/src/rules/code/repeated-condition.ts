import { type Syntax, someNode } from '#parser';
import { type CodeFinding, defineCodeRule } from './code-rule.js';
import { codeTokens } from './code-tokens.js';

const CHANGING = new Set<Syntax.Node['type']>(['call', 'assignment', 'update', 'body', 'error']);

/** Whether a test may give a different result when it is evaluated again. */
function mayChange(test: Syntax.Expression): boolean {
  return someNode(test, ({ type }) => CHANGING.has(type));
}

export const repeatedCondition = defineCodeRule({
  id: 'repeated-condition',
  meaning: 'An else if repeats an earlier test, so its branch never runs.',
  find({ code }) {
    const found: CodeFinding[] = [];
    // For each `else if` that is still to come, the lines of the tests before it, by their text.
    const earlierTests = new Map<Syntax.Node, Map<string, number>>();
    for (const node of code.tests) {
      if (node.type !== 'if' || (node.alternate?.type !== 'if' && !earlierTests.has(node))) continue;
      if (!node.test || mayChange(node.test)) continue;
      const earlier = earlierTests.get(node) ?? new Map<string, number>();
      if (node.alternate?.type === 'if') earlierTests.set(node.alternate, earlier);
      const text = codeTokens(code, node.test).join(' ');
      // In code that `sprintf` builds, each `%s` is another value.
      if (/%[-\d.]{0,9}[a-z]/.test(text)) continue;
      const line = earlier.get(text);
      const { start, end } = node.test;
      if (line === undefined) earlier.set(text, code.parsed.lines.lineAt(start));
      else {
        const message = `Line ${line} makes the same test, so this branch never runs. Change the test, or remove the branch.`;
        found.push({ start, end, message });
      }
    }
    return found;
  },
});
