// Finds the changes in the documentation of a macro or a file.
import type { Nodes } from 'mdast';
import { toString as textOf } from 'mdast-util-to-string';
import { memoize } from '#queries';
import { codeOf, type SourceFile } from '#semantics';
import { type KeyedLine, toHunks } from './hunks.js';
import type { Hunk } from './types.js';
import type { Unit } from './units.js';

const withoutSpace = (text: string): string => text.replace(/\s+/g, '');
const commentsIn = memoize((file: SourceFile) => ({
  text: codeOf(file)
    .parsed.comments.map(({ text }) => withoutSpace(text))
    .join(''),
}));

/** Blank lines and indents decide what a plain comment describes, so docs may differ where no comment does. */
export function haveSameComments(old: Unit, now: Unit): boolean {
  return old.file.text === now.file.text || commentsIn(old.file).text === commentsIn(now.file).text;
}

function sentencesOf(node: Nodes): string[] {
  if (node.type === 'code') return node.value.split('\n');
  if (node.type === 'tableRow') return [node.children.map((cell) => textOf(cell)).join(' | ')];
  if (!('children' in node)) return [textOf(node)];
  if (node.type !== 'paragraph' && !node.children.some(({ type }) => type === 'text' || type === 'inlineCode')) {
    return node.children.flatMap(sentencesOf);
  }
  const text = node.children.map((child) => (child.type === 'break' ? ' ' : textOf(child))).join('');
  return text.replace(/\s+/g, ' ').split(/(?<=[.!?]) /);
}

/** Help text that a macro prints is code, and so is left out. */
function linesOf({ macro, file }: Unit, renamed: (word: string) => string): KeyedLine[] {
  const { doc } = macro ?? file;
  return (doc && doc.style !== 'message' ? sentencesOf(doc.tree) : [])
    .map((text) => ({ line: null, text, key: withoutSpace(text.replace(/\w+/g, renamed)) }))
    .filter(({ key }) => key !== '');
}

/** Empty if the docs differ in no more than white space and the macro's own name. */
export function diffDocs(old: Unit, now: Unit): Hunk[] {
  if (old.file.text === now.file.text) return [];
  const renamed = (word: string): string => (word === old.name ? now.name : word);
  const [before, after] = [linesOf(old, renamed), linesOf(now, renamed)];
  const keyOf = (lines: KeyedLine[]): string => lines.map(({ key }) => key).join('');
  return keyOf(before) === keyOf(after) || haveSameComments(old, now) ? [] : toHunks(before, after);
}
