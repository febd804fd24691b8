import type { Comment } from '#parser';
import type { Doc } from '#semantics';
import type { ReadContext } from '../read-context.js';
import { tabulateArguments } from './arguments.js';
import { holdsRst } from './evidence.js';
import { foldHeadings } from './fold.js';
import { checkLinks, linkOwnLabels } from './links.js';
import { type PageContent, toPageContent } from './page.js';
import { readRst, refuseRst } from './read-rst.js';
import { commentLines, toLines } from './source.js';
import { summaryOf } from './summary.js';

/** Reads one `"""` comment, or a run of `#:` comments, as reStructuredText with the SPEC conventions. */
export function readRstComment(comments: Comment[], context: ReadContext): Doc {
  const written = comments.map(({ text }) => text).join('\n');
  const refused = refuseRst(written, comments[0]?.line ?? 1, context);
  if (refused) return { style: 'rst', summary: '', tree: refused };
  const lines = commentLines(comments);
  const tree = readRst(lines, context, holdsRst(written) ? 'comment' : 'prose');
  const opensWithColon = /^\s*:/.test(lines.find(({ text }) => text)?.text ?? '');
  const summary = opensWithColon ? '' : summaryOf(tree);
  tabulateArguments(tree, comments[0]?.owner?.params ?? []);
  foldHeadings(tree);
  linkOwnLabels(tree);
  checkLinks(tree, context);
  return { style: 'rst', summary, tree };
}

/** Reads an `.rst` or `.md` file. */
export async function readPage(text: string, context: ReadContext): Promise<PageContent> {
  if (/\.md$/i.test(context.path)) {
    // Most trees have no Markdown, and need not load its parser.
    const { readMarkdown } = await import('./markdown/read-markdown.js');
    const { tree, title } = readMarkdown(text, context);
    checkLinks(tree, context);
    return toPageContent(tree, context.path, title);
  }
  const tree = refuseRst(text, 1, context) ?? readRst(toLines(text), context, 'page');
  tabulateArguments(tree, []);
  checkLinks(tree, context);
  return toPageContent(tree, context.path);
}
