// The code and names that are only known at run time.
import { readPrintfFormat } from '#language';
import { isEval, type Range, type Syntax, visit } from '#parser';
import { shorten } from '../shorten.js';
import type { CodePlace, FileCode } from './code/file-code.js';

export interface ComputedSite extends CodePlace {
  /** On one line, and short. */
  source: string;
}

/** Whether the code is all there, in one string or in several. A `$1` in it depends on the macro's caller. */
function isWrittenOut(code: FileCode, node: Syntax.Node): boolean {
  const parts = node.type === 'concatenation' ? node.parts : [node];
  return parts.every(({ type }) => type === 'body') && !/(?<!\\)\$[\d*@#]/.test(code.sourceOf(node));
}

function isComputed(node: Syntax.Node, parent: Syntax.Node | undefined): boolean {
  switch (node.type) {
    case 'indirect':
      return true;
    case 'computedName':
      // Without a letter of its own, as in `0$1`, it is a value.
      return (
        parent?.type !== 'definition' &&
        readPrintfFormat(node.text).some((piece) => typeof piece === 'string' && /[A-Za-z_]/.test(piece))
      );
    case 'definition':
      return node.name.type !== 'name' || node.body?.type !== 'body';
    case 'call':
      return node.callee.text === 'clone';
    default:
      return false;
  }
}

/** `eval(text)`, `@name`, `setup_$1`, and definitions whose name or body is computed; in the order of the text. */
export function readComputed(code: FileCode): ComputedSite[] {
  const ranges: Range[] = [];
  const fragments = new Set(code.references.filter(({ role }) => role === 'fragment').map(({ start }) => start));
  // An `eval` stands for all that is computed inside it.
  let outermostEval: Syntax.Call | undefined;
  visit(code.parsed.tree, {
    enter(node, ancestors) {
      if (!outermostEval && node.type === 'call' && isEval(node)) {
        outermostEval = node;
        if (node.arguments[0] && !isWrittenOut(code, node.arguments[0])) ranges.push(node);
      } else if (isComputed(node, ancestors.at(-1)) || (node.type === 'name' && fragments.has(node.start)))
        ranges.push(outermostEval ?? node);
    },
    leave(node) {
      if (node === outermostEval) outermostEval = undefined;
    },
  });
  const sites = [...new Set(ranges)].map((range) => ({
    source: shorten(code.sourceOf(range)),
    ...code.siteAt(range.start),
  }));
  return sites.filter(
    ({ line, source }, index) => sites[index - 1]?.line !== line || sites[index - 1]?.source !== source,
  );
}
