import type { Syntax } from '#parser';
import { oneLine } from '../../shorten.js';
import type { FileCode } from './file-code.js';

/** Longer source is not looked at, however much of it is comments and white space. */
const MAX_SOURCE = 1000;

/** The statements without the declarations of locals, which do nothing. */
export function workOf(statements: Syntax.Statement[]): Syntax.Statement[] {
  return statements.filter((node) => node.type !== 'declaration' || !node.keywords.includes('local'));
}

/** Code on one line, without its comments. Null if it is long, or if joining its lines might change its meaning. */
export function onOneLine(code: FileCode, nodes: Syntax.Node[], maxLength: number): string | null {
  const verbatim = (start: number, end: number): string => code.sourceOf({ start, end }).replaceAll('\\\n', ' ').trim();
  const list = (statements: Syntax.Node[]): string => statements.map(write).join('; ');
  function write(node: Syntax.Node): string {
    switch (node.type) {
      case 'block':
        return `{ ${list(workOf(node.statements))} }`;
      case 'while':
      case 'for':
      case 'forIn':
        return node.statement
          ? `${verbatim(node.start, node.statement.start)} ${write(node.statement)}`
          : verbatim(node.start, node.end);
      case 'if': {
        if (!node.consequent) return verbatim(node.start, node.end);
        const first = `${verbatim(node.start, node.consequent.start)} ${write(node.consequent)}`;
        return node.alternate
          ? `${first}${node.consequent.type === 'block' ? '' : ';'} else ${write(node.alternate)}`
          : first;
      }
      default:
        return verbatim(node.start, node.end);
    }
  }
  if ((nodes.at(-1)?.end ?? 0) - (nodes[0]?.start ?? 0) > MAX_SOURCE) return null;
  const text = list(nodes);
  // A comment between a condition and its statement would comment out the rest of the line.
  const hasComment = /\)\s*#/.test(text);
  return text.includes('\n') || hasComment || oneLine(text).length > maxLength ? null : oneLine(text);
}
