import type { Code, Nodes } from 'mdast';
import type { Doc } from '#semantics';
import { calledName, isCallOf, isSentence, toCalls } from './calls.js';

/** The text of a node, with a line feed for each forced break. */
export function textWithBreaks(node: Nodes): string {
  if (node.type === 'break') return '\n';
  if ('value' in node) return node.value;
  return 'children' in node ? node.children.map(textWithBreaks).join('') : '';
}

/** The usage blocks, and what follows "usage:" in a paragraph. */
function usageTexts(nodes: Nodes[], isUsage: boolean): (Code | string)[] {
  return nodes.flatMap((node): (Code | string)[] => {
    if (node.type === 'code') return node.data?.role === 'usage' ? [node] : [];
    if (node.type === 'docSection') return usageTexts(node.children, /^usage$/i.test(node.label));
    if (node.type === 'blockquote') return usageTexts(node.children, isUsage);
    if (node.type !== 'paragraph') return [];
    if (isUsage) return node.children[0]?.type === 'inlineCode' ? [node.children[0].value] : [];
    return /^usage ?:+\s*(.+)/im.exec(textWithBreaks(node))?.slice(1) ?? [];
  });
}

/** Rewrites a block that holds only these lines in their exact spelling, so that a page can detect the duplicate. */
function respell(block: Code, name: string, lines: ReadonlySet<string>): void {
  const calls = toCalls(block.value, name);
  if (!/(?:^|\s)(?:#|-+>?|\/\/|:)\s|^\s{0,40}#/m.test(block.value) && calls.every((call) => lines.has(call)))
    block.value = calls.join('\n');
}

/** The calls that a doc gives for `name`, and after them those of the aliases that it lists. */
export function documentedUsage(doc: Doc, name: string, isMacro: (name: string) => boolean): string[] {
  const texts = usageTexts(doc.tree.children, false);
  if (texts.length === 0) return [];
  const calls = texts.flatMap((text) => toCalls(typeof text === 'string' ? text : text.value, name));
  const own = calls.filter((call) => isCallOf(call, name));
  if (own.length === 0) return [];
  const aliases = calls.filter((call) => isMacro(calledName(call) ?? '') && !isSentence(call));
  const lines = new Set([...own, ...aliases]);
  for (const text of texts) if (typeof text !== 'string') respell(text, name, lines);
  return [...lines];
}
