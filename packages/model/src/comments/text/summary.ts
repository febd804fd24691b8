import { isCode } from './code.js';
import type { Line } from './lines.js';
import { hasLetters, isCredit, isDated, isFileName, isLicence, isOnlyName, isRemark } from './wording.js';

const MAX_SUMMARY_LENGTH = 200;
/** A line this long was probably ended by the margin, and not by its author. */
const FULL_LINE = 52;
const JOINERS = 'and|or|of|to|in|for|with|from|by|at|as|that|which|when|if|into|than|between|using|is|are|be';
const OPEN_END = new RegExp(`(?:[,(&+/-]|\\b(?:${JOINERS}|the|an?|its|each|all|will|can|not|has|have))$`);
const OPEN_START = new RegExp(`^(?:${JOINERS}|but|so|because|while|until|then|without)\\b`);
const NEW_THOUGHT =
  /^(?:note|this|it|see|usage|e\.?g|i\.?e|ex|example|default|assumes|use to)\b|^\w+ ?:(?: |$)|^\$\d|^\w+[_\d]\w* (?:is|sets|does|returns) /i;
const ABBREVIATION =
  /(?:\b(?:e\.g|i\.e|a\.k\.a|etc|vs|cf|approx|incl|resp|no|nr|fig|eq|ref|max|min|dr|app)|\b(?:by|on|from) [A-Z]|\.\.)$/i;

/** A path, or a bare list of arguments. */
const NO_SENTENCE = /^\S+\/\S+(?:, \S+)*$|^(?:(?:\[[^\]]*\]|<[^>]*>) ?)+$/;

export const LIST_MARKER = /^(?:[-*+o•]|\(?\d{1,2}[.)]|\(?[a-z]\)) (?=\S)/;

/** Whether `next` goes on with the sentence of `line`. */
export function continues(line: Line, next: Line): boolean {
  if (line.shape !== 'text' || next.shape !== 'text' || LIST_MARKER.test(next.words)) return false;
  if (/[.:!?]$/.test(line.words) && !/\b(?:e\.g|i\.e)\.$/.test(line.words)) return false;
  if (isCode(next) || isDated(next.words) || (isCredit(next.words) && !/^(?:by|from) /.test(next.words))) return false;
  if (OPEN_END.test(line.words) || line.words.lastIndexOf('(') > line.words.lastIndexOf(')')) return true;
  if (NEW_THOUGHT.test(next.words) || /^[A-Z][a-z]*(?: |$)/.test(next.words)) return false;
  if (OPEN_START.test(next.words) || /\.(?: |$)/.test(next.words)) return true;
  return line.words.length >= FULL_LINE && /^["'`<]?\w/.test(next.words);
}

function firstSentence(text: string): string {
  const stops = /[.!?](?= )/g;
  while (stops.test(text)) {
    const index = stops.lastIndex - 1;
    const before = text.slice(0, index);
    const isOpen = before.lastIndexOf('(') > before.lastIndexOf(')');
    if (!isOpen && before.includes(' ') && !ABBREVIATION.test(before)) return text.slice(0, index + 1);
  }
  return text;
}

function shorten(text: string): string {
  if (text.length <= MAX_SUMMARY_LENGTH) return text;
  const start = text.slice(0, MAX_SUMMARY_LENGTH);
  const clause = Math.max(start.lastIndexOf('; '), start.lastIndexOf(', '), start.lastIndexOf(' ('));
  const end = clause > MAX_SUMMARY_LENGTH / 3 ? clause : start.lastIndexOf(' ');
  return `${start.slice(0, end > 0 ? end : -1).replace(/[\ud800-\udbff]$/, '')}…`;
}

function sentenceAt(lines: Line[], start: number): { text: string; end: number } {
  let text = '';
  let end = start;
  for (let line = lines[end]; line; line = lines[end]) {
    text += /\w-$/.test(text) ? line.words : ` ${line.words}`;
    const next = lines[++end];
    if (!next || text.length > 2 * MAX_SUMMARY_LENGTH || !continues(line, next)) break;
  }
  return { text: text.includes('`') ? text.trim().replace(/`{1,2}([^`' ]+)(?:`{1,2}|')/g, '$1') : text.trim(), end };
}

function saysNothing(line: Line, name: string): boolean {
  const { words } = line;
  const isAside = isCredit(words) || isDated(words) || isLicence(words) || isFileName(words);
  return isAside || !hasLetters(words, 2) || isCode(line) || isOnlyName(words, name) || NO_SENTENCE.test(words);
}

/**
 * The first sentence that says something about `name`. Where it is only a guess that the lines are a description,
 * remarks such as "TODO" and lone words are passed over too.
 */
export function summarize(lines: Line[], name: string, isGuess: boolean): string {
  for (let index = 0; index < lines.length; ) {
    const line = lines[index];
    if (!line?.words || saysNothing(line, name)) {
      index++;
      continue;
    }
    const { text, end } = sentenceAt(lines, index);
    if (!isGuess || !(isRemark(text) || LIST_MARKER.test(text) || !text.includes(' ')))
      return shorten(firstSentence(text.replace(LIST_MARKER, ''))).replace(/ ?[,;:]{1,2}$/, '');
    index = end;
    // The rest of a remark's paragraph is that remark.
    if (text.includes(' ')) while (lines[index]?.words) index++;
  }
  return '';
}
