import type { Nodes, Root, RootContent } from 'mdast';
import { visit } from 'unist-util-visit';
import { type DirectiveHandler, parseRst } from '#rst';
import { isFaultId, MAX_RST_LENGTH, MAX_RST_LINES } from '#semantics';
import type { ReadContext } from '../read-context.js';
import { idsIn, numberAnchors } from './anchors.js';
import { markCode } from './code-blocks.js';
import { COMMENT_DIRECTIVES, PAGE_DIRECTIVES, unknownSpecDirective } from './directives.js';
import { markSections, SECTION_DIRECTIVE } from './mark-sections.js';
import { specRoles, unknownSpecRole } from './roles.js';
import { sectionDirective } from './section-directive.js';
import { linkSeeAlso } from './see-also.js';
import { asWritten, countLines, type SourceLine, toFilePoint } from './source.js';
import { replaceNodes, visitBlocks } from './walk.js';

const TOO_LONG = `This file has more than ${MAX_RST_LENGTH / 1024} kB or ${MAX_RST_LINES} lines of reStructuredText`;

/** The text as it is written, if the file's limit leaves no room to parse it. */
export function refuseRst(text: string, line: number, context: ReadContext): Root | null {
  if (context.mayParseRst(text.length, countLines(text))) return null;
  const message = `${TOO_LONG}, so this is shown as written. Split the file.`;
  context.report({ id: 'rst-limit-exceeded', line, column: 1, message });
  return asWritten(text);
}

/** The only problems that are reported for prose, which need not follow the rules of reST. */
const PROSE_PROBLEMS = new Set(['rst-limit-exceeded', 'rst-internal-error']);

/**
 * Parses reST with the SPEC sections, roles and directives. Positions and diagnostics are those of the file.
 * `prose` is a comment that shows no sign of being meant as reST.
 */
export function readRst(source: SourceLine[], context: ReadContext, holder: 'prose' | 'comment' | 'page'): Root {
  const { lines, labels } = markSections(source, holder === 'page');
  const directives: Record<string, DirectiveHandler> = {
    ...(holder === 'page' ? PAGE_DIRECTIVES : COMMENT_DIRECTIVES),
    [SECTION_DIRECTIVE]: sectionDirective(labels),
  };
  const refusals: string[] = [];
  // The parser trims the first line on its own, and `commentLines` has placed that one already.
  const { tree, diagnostics } = parseRst(`\n${lines.map(({ text }) => text).join('\n')}`, {
    start: { line: 0, column: 1 },
    docstring: true,
    prose: holder === 'prose',
    directives,
    roles: specRoles(context),
    unknownDirective: unknownSpecDirective,
    unknownRole: unknownSpecRole,
    now: context.now,
    readFile(path) {
      const read = context.readText(path);
      if ('text' in read && context.mayParseRst(read.text.length, countLines(read.text))) return read.text;
      refusals.push('problem' in read ? read.problem : `${TOO_LONG}, with "${path}", so that is left out. Link to it.`);
      return undefined;
    },
  });
  for (const diagnostic of diagnostics) {
    if (holder === 'prose' && !PROSE_PROBLEMS.has(diagnostic.id)) continue;
    const problem = diagnostic.id === 'rst-file-refused' ? refusals.shift() : undefined;
    const id = isFaultId(diagnostic.id) ? diagnostic.id : 'rst-internal-error';
    context.report({ id, ...toFilePoint(lines, diagnostic), message: problem ?? diagnostic.message });
  }

  markIncludedMacros(tree, lines);
  placeInFile(tree, lines);
  replaceNodes(tree, finishSection, { blocksOnly: true });
  markCode(tree);
  numberAnchors(tree, idsIn);
  return tree;
}

/** Links the names under SEE ALSO, and takes sections that were only indented out of their block quote. */
function finishSection(node: RootContent): RootContent[] | undefined {
  if (node.type === 'docSection') linkSeeAlso(node);
  return node.type === 'blockquote' && node.children[0]?.type === 'docSection' ? node.children : undefined;
}

function markIncludedMacros(tree: Root, lines: SourceLine[]): void {
  visitBlocks(tree, 'code', (node) => {
    if ((node.lang && node.lang !== 'guess') || node.value.startsWith('.. ')) return;
    const directive = lines[(node.position?.start.line ?? 0) - 1]?.text ?? '';
    if (/^\s*\.\. +(?:literal)?include::/.test(directive) && /\.(?:mac|do)$/i.test(directive)) node.lang = 'spec';
  });
}

function placeInFile(tree: Root, lines: SourceLine[]): void {
  // The uses of a substitution may share their nodes.
  const placed = new Set<Nodes>();
  visit(tree, (node) => {
    if (!node.position || placed.has(node)) return;
    placed.add(node);
    node.position = { start: toFilePoint(lines, node.position.start), end: toFilePoint(lines, node.position.end) };
  });
}
