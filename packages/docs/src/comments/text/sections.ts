import type { Nodes } from 'mdast';
import type { Block } from '#rst';
import type { Doc } from '#semantics';
import { sectionLabel, startsFolded, toSection } from '../../markup/sections.js';
import { collapse } from '../../markup/white-space.js';
import { isCallOf, withoutPrompt } from '../usage/calls.js';
import { alignedText, type Typesetting, toBlocks, verbatim } from './blocks.js';
import { isCode } from './code.js';
import { toNameList } from './inline.js';
import { type Line, paragraphsOf, trimLines } from './lines.js';

/** A part of a comment. The description itself has no title. */
export interface Section {
  title: string | null;
  lines: Line[];
}

const PROMPT = /^[\w.]*> /;

function isCommand(line: Line, names: string[]): boolean {
  return PROMPT.test(line.words) || names.some((name) => isCallOf(line.words, name));
}

function usageBlocks(lines: Line[], names: string[], style: Typesetting): Block[] {
  return paragraphsOf(lines).flatMap((paragraph): Block[] => {
    const end = paragraph.findIndex((line, at) => !isCommand(line, names) && !(at > 0 && /^"?[[<#]/.test(line.words)));
    const calls = end < 0 ? paragraph : paragraph.slice(0, end);
    const rest = paragraph.slice(calls.length);
    // Calls among explanations stay as they were typed.
    const isMixed = rest.some((line) => isCommand(line, names));
    if (calls.length === 0 && !isMixed) return toBlocks(paragraph, style);
    const value = isMixed ? verbatim(paragraph) : calls.map(({ text }) => withoutPrompt(collapse(text))).join('\n');
    const code: Block = { type: 'code', lang: 'spec', value: style.strip(value), data: { role: 'usage' } };
    return isMixed ? [code] : [code, ...toBlocks(rest, style)];
  });
}

function exampleBlocks(lines: Line[], names: string[], style: Typesetting): Block[] {
  return paragraphsOf(lines).flatMap((paragraph): Block[] =>
    paragraph.some((line) => isCommand(line, names) || isCode(line))
      ? [{ type: 'code', lang: 'spec', value: style.strip(verbatim(paragraph)) }]
      : toBlocks(paragraph, style),
  );
}

/** `names` are the macros that the comment documents. */
export function sectionContent({ title, lines }: Section, names: string[], style: Typesetting): Block[] {
  if (title === null) return toBlocks(lines, style);
  const label = sectionLabel(title).toLowerCase();
  if (/^(?:usage|use|syntax|synopsis)$/.test(label)) return usageBlocks(lines, names, style);
  if (/^ex(?:amples?)? ?\d*$/.test(label)) return exampleBlocks(lines, names, style);
  if (/^(?:see also|dependencies)$/.test(label) && !style.strip(verbatim(lines)).includes('  '))
    return toBlocks(lines, { ...style, inline: (text) => toNameList(style.strip(text)) });
  const filled = trimLines(lines);
  if (startsFolded(label) && !/copyright|licen|disclaimer/.test(label) && filled.length > 0)
    return [alignedText(style.strip(verbatim(filled)))];
  return toBlocks(lines, style);
}

/** Whether the node holds nothing but the `-` or `...` of a template. */
function isEmpty(node: Nodes): boolean {
  if ('children' in node) return node.children.every(isEmpty);
  return 'value' in node ? /^[\s.?-]*$/.test(node.value) : node.type === 'break';
}

/** The blocks under their label, if they have one. An empty section is left out. */
export function labelled(title: string | null, blocks: Block[]): Block[] {
  if (title === null) return blocks;
  if (blocks.every(isEmpty)) return [];
  const known = /^(?:use|syntax|synopsis)$/i.test(title) ? 'Usage' : /^ex$/i.test(title) ? 'Example' : title;
  // The page shows the calls as the signature, so the words about them follow as text.
  const [first, ...rest] = blocks;
  const isCalls = (block: Block): boolean => block.type === 'code' && block.data?.role === 'usage';
  if (first && isCalls(first) && !rest.some(isCalls)) return [toSection(known, [first]), ...rest];
  return [toSection(known, blocks)];
}

export function toDoc(style: string, summary: string, children: Block[]): Doc | null {
  return children.length > 0 ? { style, summary, tree: { type: 'root', children } } : null;
}

/** The first doc, with the text of the others after its own. */
export function appended(doc: Doc, others: Doc[]): Doc {
  const children = [doc, ...others].flatMap(({ tree }) => tree.children);
  return { ...doc, tree: { ...doc.tree, children } };
}
