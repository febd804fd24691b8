import type { Root, RootContent } from 'mdast';
import { SKIP, visit } from 'unist-util-visit';
import { readDirectives } from '#docs';
import { parsePage } from '#remark';
import type { Declaration, Diagnostic } from '#semantics';
import type { Flags } from '../flags.js';
import { readProject, statOf, withShellNames } from '../input.js';
import { isMarkdown, scanPage } from '../pages.js';
import { UsageError } from '../usage-error.js';

/** A macro or variable that a page declares. */
export interface Declared extends Pick<Declaration, 'kind' | 'name' | 'signature' | 'source' | 'line'> {
  body: RootContent[];
}

function parseMarkdown(text: string): Root {
  const tree = parsePage(text, 'md');
  // Its faults were reported when the whole page was read.
  readDirectives(tree, text);
  return tree;
}

/** A declaration's description. A declaration inside it is left out, since that is listed by itself. */
function parseBody(markdown: string): RootContent[] {
  // A rule on the first line would be taken for front matter.
  const text = `\n${markdown}`;
  let own = '';
  let offset = 0;
  visit(parseMarkdown(text), 'specDeclaration', ({ position }) => {
    own += text.slice(offset, position?.start.offset);
    offset = position?.end.offset ?? text.length;
    return SKIP;
  });
  own += text.slice(offset);
  // The words of an admonition such as `:::note` stay, and its fences go.
  return parseMarkdown(own.replace(/^:{3,}.*$/gm, '')).children;
}

/** The declarations of a Markdown or reST page, each with its description as a tree. */
export async function readDeclared(
  path: string,
  flags: Flags,
): Promise<{ declared: Declared[]; diagnostics: Diagnostic[] }> {
  if (statOf(path).isDirectory() || !/\.(?:mdx?|rst)$/i.test(path)) {
    throw new UsageError(`"${path}" is not a page. Name a .md, .mdx or .rst file.`);
  }
  if (isMarkdown(path)) {
    const { declarations, diagnostics } = await scanPage(path, flags.encoding);
    return { declared: declarations.map((each) => ({ ...each, body: parseBody(each.body) })), diagnostics };
  }
  const project = await readProject([path], flags);
  const declared: Declared[] = [];
  for (const { tree } of project.pages) {
    visit(tree, 'specDeclaration', ({ kind, name, signature, children, position }) => {
      declared.push({ kind, name, signature, source: path, line: position?.start.line ?? 1, body: children });
    });
  }
  return { declared, diagnostics: withShellNames(project, project.diagnostics) };
}
