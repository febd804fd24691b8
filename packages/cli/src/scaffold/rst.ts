import type { Nodes, PhrasingContent, RootContent } from 'mdast';
import { toString as textOf } from 'mdast-util-to-string';
import { OBJECT_KINDS } from '#parser';
import { printable } from '#semantics';

const WIDTH = 72;
/** reST drops an escaped space, so this separates without showing. */
const ESCAPED_SPACE = '\\ ';

const oneLine = (text: string): string => printable(text.replace(/\s+/g, ' '));

/** Escapes what reST would read as markup, and repeated quotes, since three would end the docstring. */
export function escapeRst(text: string): string {
  return oneLine(text).replace(/[\\*`|]|_(?![\p{L}\p{N}])|(?<=")"|(?<=:):/gu, '\\$&');
}

/** The markup for a node, or null if it has none that is sure to be read back. */
function markupOf(node: PhrasingContent): string | null {
  const text = oneLine(textOf(node));
  if (!text || text !== text.trim() || /`|\\|"""/.test(text)) return null;
  if (node.type === 'inlineCode') return `\`\`${text}\`\``;
  if (node.type === 'link' && /^https?:[^\s<>`"\\]+$/.test(node.url) && /^[^<>]+$/.test(text) && text !== node.url)
    return `\`${text} <${node.url}>\`__`;
  if (node.type !== 'specReference') return null;
  const isRole = OBJECT_KINDS.some((kind) => kind === node.kind) && !node.titled && /^\w+(?:\(\)|\[\])?$/.test(text);
  return isRole ? `:spec:${node.kind}:\`${text}\`` : null;
}

/** Text and spans as one line of reST. Markup that touches a word is set off from it by an escaped space. */
export function inlineRst(nodes: PhrasingContent[]): string {
  let written = '';
  let plain = '';
  const flush = (): void => {
    written += (written && /^[^\s.,;)]/.test(plain) ? ESCAPED_SPACE : '') + escapeRst(plain);
    plain = '';
  };
  for (const node of nodes) {
    const markup = markupOf(node);
    if (markup === null) plain += node.type === 'break' ? ' ' : textOf(node);
    else {
      flush();
      written += (written && !written.endsWith(' ') ? ESCAPED_SPACE : '') + markup;
    }
  }
  flush();
  return written.trim();
}

/** A paragraph, wrapped only between plain words, so that no line looks like the start of a list or a section. */
export function paragraphRst(nodes: PhrasingContent[]): string[] {
  const text = inlineRst(nodes);
  // An escaped space goes before a start that could be read as a bullet, a label such as "Note:", or code.
  const startsPlainly =
    /^(?:``|\p{L}[\p{L}\d_'-]*,? (?![(=]))/u.test(text) && !/^(?:[\w ()/&-]{1,40}(?::|$)|r?def )/.test(text);
  const lines: string[] = [];
  for (const piece of (startsPlainly || !text ? text : ESCAPED_SPACE + text).split(
    /(?<=[a-z,]) (?=(?!usage|syn|calling)[a-z]{2,} )/,
  )) {
    const last = lines.at(-1);
    lines.push(last !== undefined && last.length + piece.length < WIDTH ? `${lines.pop()} ${piece}` : piece);
  }
  return text ? lines : [];
}

export const indent = (lines: string[], by = 2): string[] => lines.map((line) => line && ' '.repeat(by) + line);

/** The lines of the blocks that are not empty, with a blank line between blocks. */
export const joinBlocks = (parts: string[][]): string[] =>
  parts.filter((lines) => lines.length > 0).flatMap((lines, index) => (index > 0 ? ['', ...lines] : lines));

/** The lines of a literal block. Three quotes in a row would end the docstring, so they are spread out. */
export function literalRst(code: string): string[] {
  return indent(printable(code).replaceAll('"""', '" " "').split('\n'));
}

function blockRst(node: Nodes): string[] {
  switch (node.type) {
    case 'paragraph':
    case 'heading':
    case 'caption':
    case 'definitionTerm':
      return paragraphRst(node.children);
    case 'code':
    case 'math':
      return node.value.trim() ? ['::', '', ...literalRst(node.value)] : [];
    case 'listItem': {
      const [first = '', ...rest] = blocksRst(node.children);
      return [`- ${first}`, ...indent(rest)];
    }
    case 'tableRow':
      return [`- ${ESCAPED_SPACE}${node.children.map((cell) => inlineRst(cell.children)).join('; ')}`];
    case 'docSection':
      return [`${escapeRst(node.label.toUpperCase())}:`, ...indent(blocksRst(node.children))];
    case 'specDeclaration':
      return [];
    default:
      return 'children' in node ? blocksRst(node.children) : [];
  }
}

/** A description as the reST of a docstring. It keeps the words, and the markup that a docstring commonly has. */
export function blocksRst(nodes: RootContent[]): string[] {
  return joinBlocks(nodes.map(blockRst));
}
