import type { Project } from '../model/project.js';
import { fileAt } from './files.js';
import type { LoadEdge } from './types.js';

/** The line from which a load reads its file. One that is not certain is taken to be the first. */
export interface Start {
  line: number;
  isCertain: boolean;
}

/** Each search reads a whole file, and real start-ups have none or a few. */
const MAX_SEARCHES = 100;
const MAX_PATTERN_LENGTH = 100;

/** Tells whether a line holds the pattern, in which `*` is any text and `?` any character. */
function toMatcher(pattern: string): (line: string) => boolean {
  const pieces = pattern
    .split('*')
    .map((piece) => new RegExp(piece.replace(/[^\w?]/g, '\\$&').replaceAll('?', '.'), 'g'));
  return (line) => {
    let at = 0;
    return pieces.every((piece) => {
      piece.lastIndex = at;
      const isFound = piece.test(line);
      at = piece.lastIndex;
      return isFound;
    });
  };
}

export function createStartFinder(project: Project): (path: string, from: LoadEdge['from']) => Start {
  let searches = 0;
  return (path, from) => {
    if (from === null) return { line: 1, isCertain: true };
    const { text, isKnown } = from;
    if (isKnown && /^\d*$/.test(text)) return { line: Math.max(1, Number(text)), isCertain: true };
    const maySearch = isKnown && text.length <= MAX_PATTERN_LENGTH && ++searches <= MAX_SEARCHES;
    const index = maySearch ? (fileAt(project, path)?.text ?? '').split('\n').findIndex(toMatcher(text)) : -1;
    return { line: Math.max(1, index + 1), isCertain: index >= 0 };
  };
}
