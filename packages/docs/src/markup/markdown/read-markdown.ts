import GithubSlugger from 'github-slugger';
import type { Definition, Html, Nodes, Parents, Root, RootContent } from 'mdast';
import { directiveFromMarkdown } from 'mdast-util-directive';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { gfmFromMarkdown } from 'mdast-util-gfm';
import { directive } from 'micromark-extension-directive';
import { gfm } from 'micromark-extension-gfm';
import { MAX_MARKDOWN_LENGTH, MAX_MARKDOWN_LINES, MAX_MARKDOWN_MARKS } from '#semantics';
import type { ReadContext } from '../../read-context.js';
import { idsIn, numberAnchors } from '../anchors.js';
import { asWritten, countLines } from '../source.js';
import { plainText } from '../summary.js';
import { replaceNodes, visitBlocks } from '../walk.js';
import { readFrontMatter } from './front-matter.js';
import { readDirectives } from './read-directives.js';
import { specSyntax } from './syntax.js';

const MAX_DEPTH = 80;
/** The limit on the total text in a page's declarations, as a multiple of the largest page size. */
const MAX_PAGES_REREAD = 3;
/** What opens or closes a span, a quote or a list item. An underscore inside a name does none of that. */
const MARKS = /[[\]*~<>`]|\b_|_\b|(?<!\S)(?:[-+]|\d{1,9}[.)])[ \t]/g;
const HOLDS_BLOCKS = new Set(['root', 'blockquote', 'listItem', 'footnoteDefinition', 'specDeclaration']);

function withoutComments(html: string): string {
  const [first = '', ...others] = html.split('<!--');
  const after = (part: string): string => (part.includes('-->') ? part.slice(part.indexOf('-->') + 3) : `<!--${part}`);
  return first + others.map(after).join('');
}

function showHtml({ value: html, position }: Html, parent: Parents): RootContent[] {
  const value = withoutComments(html).trim();
  if (!value) return [];
  if (HOLDS_BLOCKS.has(parent.type)) return [{ type: 'code', lang: 'html', value, position }];
  // A table cell has no other way to break a line.
  return [/^<br ?\/?>$/i.test(value) ? { type: 'break', position } : { type: 'text', value, position }];
}

function isTooDeep(node: Nodes, depth: number): boolean {
  return depth > MAX_DEPTH || ('children' in node && node.children.some((child) => isTooDeep(child, depth + 1)));
}

/** Whether the page is too costly to parse. A block costs the square of its number of marks. */
function isTooLarge(source: string): boolean {
  if (source.length > MAX_MARKDOWN_LENGTH || countLines(source) > MAX_MARKDOWN_LINES) return true;
  const marks = source.split(/\n[ \t]*\n/).map((block) => block.match(MARKS)?.length ?? 0);
  return marks.reduce((cost, count) => cost + count ** 2, 0) > MAX_MARKDOWN_MARKS ** 2;
}

/** Returns undefined if the page nests too deeply. */
function parse(source: string): Root | undefined {
  let reread = 0;
  // A declaration's text is parsed once more for each declaration around it.
  function limitNesting(characters: number, lines: number): void {
    reread += Math.max(characters / MAX_MARKDOWN_LENGTH, lines / MAX_MARKDOWN_LINES);
    if (reread > MAX_PAGES_REREAD) throw new RangeError('Declarations nest too deeply.');
  }
  try {
    const tree = fromMarkdown(source, {
      extensions: [gfm(), specSyntax(directive(), limitNesting)],
      mdastExtensions: [gfmFromMarkdown(), directiveFromMarkdown()],
    });
    return isTooDeep(tree, 0) ? undefined : tree;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** Reads GitHub's Markdown and our directives, into a tree with no HTML and no reference-style links. */
export function readMarkdown(text: string, context: ReadContext): { tree: Root; title: string | undefined } {
  const { end, title } = readFrontMatter(text, context.report) ?? { end: 0 };
  // The front matter is blanked, so that every line and offset stays correct.
  const source = text.slice(0, end).replace(/[^\n]/g, ' ') + text.slice(end);
  if (isTooLarge(source)) {
    const message = `This page has more than ${MAX_MARKDOWN_LENGTH / 1024} kB, ${MAX_MARKDOWN_LINES} lines, or thousands of marks without a blank line, so it is shown as written. Split it.`;
    context.report({ id: 'markdown-too-large', line: 1, column: 1, message });
    return { tree: asWritten(text), title };
  }
  const tree = parse(source);
  if (!tree) {
    const message =
      'This page nests too deeply, so it is shown as written. Flatten its lists and quotes, and close its declarations.';
    context.report({ id: 'markdown-too-deep', line: 1, column: 1, message });
    return { tree: asWritten(text), title };
  }
  for (const problem of readDirectives(tree, source)) context.report(problem);
  const definitions = new Map<string, Definition>();
  visitBlocks(tree, 'definition', (node) => {
    if (!definitions.has(node.identifier)) definitions.set(node.identifier, node);
  });
  const slugger = new GithubSlugger();
  replaceNodes(tree, (node, parent) => {
    const { position } = node;
    if (node.type === 'heading') node.data = { id: slugger.slug(plainText(node)) || slugger.slug('section') };
    if (node.type === 'definition') return [];
    // The tree's outputs show an author's own words as plain text.
    if (node.type === 'specReference' && node.titled) node.value = node.value.replace(/`([^`]+)`/g, '$1');
    if (node.type === 'html') return showHtml(node, parent);
    if (node.type !== 'linkReference' && node.type !== 'imageReference') return undefined;
    const { url = '', title } = definitions.get(node.identifier) ?? {};
    return node.type === 'linkReference'
      ? [{ type: 'link', url, title, children: node.children, position }]
      : [{ type: 'image', url, title, alt: node.alt, position }];
  });
  // A heading such as "def move" has the id that a declaration would take.
  numberAnchors(tree, idsIn);
  return { tree, title };
}
