import type { Nodes } from 'mdast';
import { toString as textOf } from 'mdast-util-to-string';
import { type SectionKind, sectionKind } from './labels.js';

/** `> `, `SPEC> ` or `12.FOURC> `. */
const PROMPT = /^(?:\d+\.[\w-]+|[A-Z][A-Z\d_]*|spec)?>(?!>) ?[\w<{#]/;
const STATEMENT =
  /^(?:r?def +\w+(?:\([^()]*\))? *['"]|cdef *\(|(?:global|local|constant) +[A-Z_]\w|q?do(?:file)?[ (]\S*[./]|(?:shared +)?(?:\w+ +)?array +\w+\[)/;

function firstLine(text: string): string {
  return (/^[ \t]*[^\s#].*/m.exec(text)?.[0] ?? '').trim();
}

/** Whether text that is known to be a usage or an example opens with a call, and not with a sentence about one. */
export function isCommand(text: string): boolean {
  const line = firstLine(text);
  if (PROMPT.test(line) || /^<?\w+>?(?:$|\(| *= | +[<[$"\d-])/.test(line)) return true;
  const isSentence = /\w[.:]$| (?:the|an?|this|is|to|with|it) /.test(line);
  return /^(?:[a-z_]|\w*_)/.test(line) && !isSentence;
}

/** Gives `lang: 'spec'` to the literal blocks that hold SPEC code, and marks those that give a call's syntax. */
export function markCode(node: Nodes, within?: SectionKind): void {
  if (node.type === 'code') {
    if (node.lang === 'guess' || node.lang === 'default') node.lang = null;
    const line = firstLine(node.value);
    const isCall = within === 'usage' || within === 'example';
    // A shell prompt or reST may stand under "Usage" too.
    const isSpec = PROMPT.test(line) || STATEMENT.test(line) || (isCall && !/^(?:[$%] |\.\. )/.test(line));
    if (!node.lang && isSpec && node.data?.role !== 'text') node.lang = 'spec';
    if (node.lang === 'spec' && within === 'usage') node.data = { role: 'usage' };
  } else if ('children' in node) {
    let kind = node.type === 'docSection' ? sectionKind(node.label) : within;
    for (const child of node.children) {
      if (child.type === 'heading') kind = sectionKind(textOf(child));
      markCode(child, child.type === 'specDeclaration' ? undefined : kind);
    }
  }
}
