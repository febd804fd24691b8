import type { Nodes, PhrasingContent, RootContent } from 'mdast';
import { toString as textOf } from 'mdast-util-to-string';
import { OBJECT_KINDS, printable } from '#model';

const WIDTH = 72;
/** reST drops an escaped space, so this separates without showing. */
const NOTHING = '\\ ';

const collapsed = (text: string): string => printable(text.replace(/\s+/g, ' '));

/** Three quotes in a row would end the comment. */
export function escaped(text: string): string {
  return collapsed(text).replace(/[\\*`|]|_(?![\p{L}\p{N}])|(?<=")"|(?<=:):/gu, '\\$&');
}

/** The markup for a node, or null if it has none that is sure to be read back. */
function markupOf(node: PhrasingContent): string | null {
  const text = collapsed(textOf(node));
  if (!text || text !== text.trim() || /`|\\|"""/.test(text)) return null;
  if (node.type === 'inlineCode') return `\`\`${text}\`\``;
  if (node.type === 'link' && /^https?:[^\s<>`"\\]+$/.test(node.url) && /^[^<>]+$/.test(text) && text !== node.url)
    return `\`${text} <${node.url}>\`__`;
  if (node.type !== 'specReference') return null;
  const isRole = OBJECT_KINDS.some((kind) => kind === node.kind) && !node.titled && /^\w+(?:\(\)|\[\])?$/.test(text);
  return isRole ? `:spec:${node.kind}:\`${text}\`` : null;
}

export function inlineRst(nodes: PhrasingContent[]): string {
  let done = '';
  let plain = '';
  const flush = (): void => {
    done += (done && /^[^\s.,;)]/.test(plain) ? NOTHING : '') + escaped(plain);
    plain = '';
  };
  for (const node of nodes) {
    const markup = markupOf(node);
    if (markup === null) plain += node.type === 'break' ? ' ' : textOf(node);
    else {
      flush();
      done += (done && !done.endsWith(' ') ? NOTHING : '') + markup;
    }
  }
  flush();
  return done.trim();
}

/** Lines break only between plain words, where a new line can begin no list or label. */
export function paragraphRst(nodes: PhrasingContent[]): string[] {
  const text = inlineRst(nodes);
  // A bullet, an enumerator, a label such as "Note:", or a line of code.
  const isPlain =
    /^(?:``|\p{L}[\p{L}\d_'-]*,? (?![(=]))/u.test(text) && !/^(?:[\w ()/&-]{1,40}(?::|$)|r?def )/.test(text);
  const lines: string[] = [];
  for (const piece of (isPlain || !text ? text : NOTHING + text).split(
    /(?<=[a-z,]) (?=(?!usage|syn|calling)[a-z]{2,} )/,
  )) {
    const last = lines.at(-1);
    lines.push(last !== undefined && last.length + piece.length < WIDTH ? `${lines.pop()} ${piece}` : piece);
  }
  return text ? lines : [];
}

export const indented = (lines: string[], by = 2): string[] => lines.map((line) => line && ' '.repeat(by) + line);

/** Parts with a blank line between them. */
export const spaced = (parts: string[][]): string[] =>
  parts.filter((lines) => lines.length > 0).flatMap((lines, index) => (index > 0 ? ['', ...lines] : lines));

export function literalRst(code: string): string[] {
  return indented(printable(code).replaceAll('"""', '" " "').split('\n'));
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
      return [`- ${first}`, ...indented(rest)];
    }
    case 'tableRow':
      return [`- ${NOTHING}${node.children.map((cell) => inlineRst(cell.children)).join('; ')}`];
    case 'docSection':
      return [`${escaped(node.label.toUpperCase())}:`, ...indented(blocksRst(node.children))];
    case 'specDeclaration':
      return [];
    default:
      return 'children' in node ? blocksRst(node.children) : [];
  }
}

/** A description as the reST of a docstring. It keeps the words, and the markup that a docstring commonly has. */
export function blocksRst(nodes: RootContent[]): string[] {
  return spaced(nodes.map(blockRst));
}
