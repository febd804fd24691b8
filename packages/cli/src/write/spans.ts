import type { List, ListItem, PhrasingContent, Table } from 'mdast';
import { toString as textOf } from 'mdast-util-to-string';
import { hasStyle, placeOf, withStyle } from '#render';
import { displayWidth, joinUnspaced } from '#rst';
import { printable } from '#semantics';

/** A stretch of printable text in one style. A line feed in it is a forced break. */
export interface Span {
  text: string;
  isBold?: boolean;
  isItalic?: boolean;
  isCode?: boolean;
}

export function oneLine(text: string): string {
  return printable(joinUnspaced(text).replace(/[ \t\n\u2028\u2029]+/g, ' '));
}

/** Links into the manual leave no trace, and those that leave it show their address. */
export function spansOf(nodes: PhrasingContent[], style: Omit<Span, 'text'> = {}): Span[] {
  return nodes.flatMap((node): Span[] => {
    switch (node.type) {
      case 'break':
        return [{ text: '\n' }];
      case 'inlineCode':
        return [{ ...style, text: oneLine(node.value), isCode: true }];
      case 'strong':
        return spansOf(node.children, { ...style, isBold: true });
      case 'emphasis': {
        const mark = node.data?.hName && (node.data.hName === 'sub' ? '_' : '^');
        if (mark) return [{ text: mark }, ...spansOf(node.children, style)];
        return spansOf(node.children, { ...style, isItalic: true });
      }
      case 'link': {
        const isName = node.children.length === 1 && node.children[0]?.type === 'inlineCode';
        const isShown = isName || placeOf(node.url, '') || node.url.endsWith(textOf(node));
        return [...spansOf(node.children, style), ...(isShown ? [] : [{ text: ` <${oneLine(node.url)}>` }])];
      }
      case 'image':
        return [{ text: oneLine(`[Image: ${node.alt || node.url.replace(/^image:/, '')}]`) }];
      default:
        return [{ ...style, text: oneLine(textOf(node)) }];
    }
  });
}

export function plainOf(nodes: PhrasingContent[]): string {
  return spansOf(nodes)
    .map(({ text }) => text)
    .join('')
    .replaceAll('\n', ' ')
    .trim();
}

const toTabStop = (text: string): string => text + ' '.repeat(8 - (displayWidth(text) % 8));

/** The lines of a code block, with tabs expanded so that an indent does not move them. */
export function codeLines(code: string): string[] {
  return printable(code)
    .split(/[\n\u2028\u2029]/)
    .map((line) => line.split('\t').map(toTabStop).join('').trimEnd());
}

/** A table too wide for its page: each row's first cell is a term, and the other cells describe it. */
export function asDefinitions(table: Table): List {
  const [head, ...rows] = table.children;
  const titles = head?.children.map((cell) => plainOf(cell.children)) ?? [];
  const isArguments = hasStyle(table, 'arguments');
  const children = rows.map(({ children: [first, ...others] }): ListItem => {
    const type = isArguments ? plainOf(others[0]?.children ?? []) : '';
    const term: PhrasingContent[] = [
      { type: 'strong', children: first?.children ?? [] },
      { type: 'text', value: type && ` [${type}]` },
    ];
    const lines = others.flatMap(({ children }, index): PhrasingContent[] => {
      if (!plainOf(children) || (isArguments && index === 0)) return [];
      const title = others.length > 1 && !isArguments && titles[index + 1];
      return [{ type: 'break' }, { type: 'text', value: title ? `${title}: ` : '' }, ...children];
    });
    const parts = lines.length > 0 ? [term, lines.slice(1)] : [term];
    return { type: 'listItem', children: parts.map((part) => ({ type: 'paragraph', children: part })) };
  });
  return withStyle('definitions', { type: 'list', children });
}
