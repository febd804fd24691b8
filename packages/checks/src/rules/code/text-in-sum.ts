import { type Syntax, stringValue, visit } from '#parser';
import { shorten } from '#semantics';
import { type CodeFinding, defineCodeRule } from './code-rule.js';

/** A `+` next to a quote, or at the end or start of a line, where a comment may separate it from its string. */
const MAY_ADD_TEXT = /["'\n][ \t]*\+|\+[ \t]*[\\"'#\n]/;

/** Whether it is a string that is clearly not a number. One with a `$1` or a `%g` may become one. */
function isWords(node: Syntax.Expression): boolean {
  if (node.type !== 'string') return false;
  const text = stringValue(node.text).trim();
  return text !== '' && !/^[-+]?\.?\d|[$%]/.test(text);
}

export const textInSum = defineCodeRule({
  id: 'text-in-sum',
  meaning: 'A + is meant to join texts, but adds them as numbers.',
  find({ code }) {
    const found: CodeFinding[] = [];
    let sumEnd = 0;
    visit(code.parsed.tree, {
      enter(node) {
        // The words after a macro need not be code.
        if (node.type === 'word' || node.type === 'error') return 'skip';
        if (node.type === 'definition' && !MAY_ADD_TEXT.test(code.sourceOf(node))) return 'skip';
        if (node.type !== 'binary' || node.operator !== '+' || node.start < sumEnd) return undefined;
        const text = [node.left, node.right].find(isWords);
        if (!text) return undefined;
        sumEnd = node.end;
        const message = `+ adds numbers, and takes ${shorten(code.sourceOf(text))} for 0. To join texts, write them side by side, without the +.`;
        found.push({ start: text.start, end: text.end, message });
        return undefined;
      },
    });
    return found;
  },
});
