import type { Paragraph } from 'mdast';
import { MAX_DEPTH } from '../limits.js';
import { dedentHanging, sliceLine, trimBlankLines } from '../lines.js';
import type { Block, Container } from '../nodes.js';
import type { BlockReader } from './cursor.js';

export interface Verse {
  /** Undefined for an empty line, which stays at the level of the line above. */
  indent: number | undefined;
  paragraph: Paragraph;
}

const BAR = /^\|(?: +|$)/;

export const readLineBlock: BlockReader = (cursor, first) => {
  const verses: Verse[] = [];
  for (let line = cursor.peek(); line; line = cursor.peek()) {
    const bar = BAR.exec(line.text)?.[0];
    if (!bar) break;
    const lines = cursor.takeRun((next) => next.indent > 0).with(0, sliceLine(line, bar.length));
    const paragraph = { ...cursor.paragraph(trimBlankLines(dedentHanging(lines))), position: cursor.spanFrom(line) };
    verses.push({ indent: line.text === '|' ? undefined : bar.length, paragraph });
  }
  if (verses.length === 0) return undefined;
  cursor.expectBlankLine('line block');
  return [{ ...createLineBlock(verses), position: cursor.spanFrom(first) }];
};

export function createLineBlock(verses: readonly Verse[]): Container {
  let above = verses.find((verse) => verse.indent !== undefined)?.indent ?? 0;
  const levelled = verses.map(({ indent = above, paragraph }) => {
    above = indent;
    return { indent, paragraph };
  });
  return nest(levelled, 1);
}

/** The least indented lines are the block's own. Each run of others is a block inside it. */
function nest(verses: readonly { indent: number; paragraph: Paragraph }[], depth: number): Container {
  const least = verses.reduce((min, verse) => Math.min(min, verse.indent), Number.POSITIVE_INFINITY);
  const children: Block[] = [];
  let runStart = 0;
  const closeRun = (end: number): void => {
    if (runStart < end) children.push(nest(verses.slice(runStart, end), depth + 1));
    runStart = end + 1;
  };
  verses.forEach((verse, index) => {
    if (verse.indent > least && depth < MAX_DEPTH) return;
    closeRun(index);
    children.push(verse.paragraph);
  });
  closeRun(verses.length);
  const start = children[0]?.position?.start;
  const end = children.at(-1)?.position?.end;
  return { type: 'container', kind: 'lineBlock', children, position: start && end && { start, end } };
}
