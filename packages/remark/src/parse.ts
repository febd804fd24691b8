import type { Nodes, Root } from 'mdast';
import { directiveFromMarkdown } from 'mdast-util-directive';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { frontmatterFromMarkdown } from 'mdast-util-frontmatter';
import { gfmFromMarkdown } from 'mdast-util-gfm';
import { directive } from 'micromark-extension-directive';
import { frontmatter } from 'micromark-extension-frontmatter';
import { gfm } from 'micromark-extension-gfm';
import { visit } from 'unist-util-visit';
import { specSyntax } from '#docs';

export type Format = 'md' | 'mdx';
type Span = [start: number, end: number];

const spanOf = ({ position }: Nodes): Span => [position?.start.offset ?? 0, position?.end.offset ?? 0];

/** Every line and offset stays where it was. The spans are in order. */
function blank(text: string, spans: Span[]): string {
  let [result, at] = ['', 0];
  for (const [start, end] of spans) {
    result += text.slice(at, start) + text.slice(start, end).replace(/[^\r\n]/g, ' ');
    at = end;
  }
  return result + text.slice(at);
}

/**
 * As in Docusaurus, whatever stands between an opening `---` and the next is front matter. It gets a parse of its own,
 * because where the `---` is never closed, the extension keeps the page's lists and quotes from being read.
 */
function frontMatter(text: string): Span[] {
  if (!text.startsWith('---')) return [];
  const [first] = fromMarkdown(text, {
    extensions: [frontmatter()],
    mdastExtensions: [frontmatterFromMarkdown()],
  }).children;
  return first?.type === 'yaml' ? [spanOf(first)] : [];
}

/** The first and last line of each block whose content is MDX, and not code. */
function wrapperFences(tree: Root, text: string): Span[] {
  const spans: Span[] = [];
  visit(tree, 'code', (node) => {
    const [start, end] = spanOf(node);
    if (node.lang !== 'mdx-code-block' || !node.value) return;
    spans.push([start, text.indexOf('\n', start)], [text.lastIndexOf('\n', end - 1), end]);
  });
  return spans;
}

function comments(tree: Root, text: string): Span[] {
  const code: Span[] = [];
  visit(tree, ['code', 'inlineCode'], (node) => void code.push(spanOf(node)));
  const outside = blank(text, code);
  const spans: Span[] = [];
  const opener = /<!--|\{\s?\/\*/g;
  for (let open = opener.exec(outside); open; open = opener.exec(outside)) {
    const close = text.indexOf(open[0] === '<!--' ? '-->' : '*/', open.index);
    if (close < 0) break;
    spans.push([open.index, close + 3]);
    opener.lastIndex = close + 3;
  }
  return spans;
}

/**
 * Parses a page well enough to tell prose from code and comments. MDX is read as Markdown without indented code and
 * HTML blocks, since its own parser refuses a whole page for syntax that only the site's other plugins know.
 */
export function parsePage(saved: string, format: Format): Root {
  const disabled = format === 'mdx' ? ['codeIndented', 'htmlFlow'] : [];
  const parse = (text: string): Root =>
    fromMarkdown(text, {
      extensions: [gfm(), specSyntax(directive()), { disable: { null: disabled } }],
      mdastExtensions: [gfmFromMarkdown(), directiveFromMarkdown()],
    });
  let text = blank(saved, frontMatter(saved));
  let tree = parse(text);
  for (const find of format === 'mdx' ? [wrapperFences, comments] : [wrapperFences]) {
    const spans = find(tree, text);
    if (spans.length === 0) continue;
    text = blank(text, spans);
    tree = parse(text);
  }
  return tree;
}
