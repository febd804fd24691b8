// Where the sentences of a comment end. Few authors close them with a full stop, so the ends of lines count too.
import { joinUnspaced, mayBreakBetween } from '#rst';
import { isCode } from './code.js';
import type { Line } from './lines.js';
import { isCredit, isDated, isFileName } from './metadata.js';
import { isRemark } from './wording.js';
import { isCapitalised, isInCapitals, startsInLowerCase, wordCount } from './words.js';

/** A line this long was probably wrapped at the margin, so its sentence may continue. */
const FULL_LINE = 52;
const FULL_UNSPACED_LINE = 14;
const MAX_LENGTH = 400;
const JOINERS = 'and|or|of|to|in|for|with|from|by|at|as|that|which|when|if|into|than|between|via|using|is|are|be';
const OPEN_END = new RegExp(`(?:[,(&+/、，（-]|\\w's|\\b(?:${JOINERS}|the|an?|its|each|all|will|can|not|has|have))$`);
const OPEN_START = new RegExp(`^(?:${JOINERS}|but|so|because|while|until|then|without)\\b`);
/** What begins a new sentence: a pronoun, a label, an argument, or a name with its own verb. */
const NEW_THOUGHT =
  /^(?:this|th[eo]se|its?|see|usage|e\.?g|i\.?e|ex|example|default|returns?|uses?|assumes)\b|^\S+(?: \S+)? ?(?:[:：]|-+>)(?: |$)|^\S+ = |^\$\d|^\w+[_\d]\w* (?:is|-|\w+s) /i;
/** A word, and then only names: a call of a macro that nothing here defines. */
const CALL_OF_UNKNOWN = /^[a-z]\w{4,}(?: \w*(?:_|[a-z][A-Z])\w*){1,3}$/;
/** These never end a sentence: `e.g.`, `vs.`, an initial. */
const NO_END = /(?:\b(?:[a-z]\.[a-z]|vs|cf|dr|approx|incl)|\b(?:by|on|from) [A-Z])\.$/i;
const MAYBE_SHORTENED = /(?:^|[ (])[^\s.\d]{1,5}\.$/;

export const LIST_MARKER = /^(?:[-*+o•]|\(?\d{1,2}[.)]|\(?[a-z]\)) (?=\S)/;

export function hasFullStop(words: string): boolean {
  return /(?:[^.]\.|[!?。！？．])["')）」]?$/.test(words);
}

function isInBrackets(text: string): boolean {
  return text.lastIndexOf('(') > text.lastIndexOf(')');
}

/** Whether the words end with a comma, or with a word that cannot end a sentence. */
export function endsOpen(words: string): boolean {
  return OPEN_END.test(words);
}

/** Whether `line` looks wrapped: with the first word of `next` it would be about as long as `next`. */
function isWrapped(line: Line, next: Line): boolean {
  return line.text.length + `${next.words} `.indexOf(' ') >= next.text.length * 0.85;
}

/** Whether `next` continues the sentence of `line`, which began in `opening`. */
export function continues(line: Line, next: Line, opening = line): boolean {
  const { words } = line;
  if (line.shape !== 'text' || next.shape !== 'text' || LIST_MARKER.test(next.words)) return false;
  if (/[.:!?。！？．：]$/.test(words))
    return NO_END.test(words) || (MAYBE_SHORTENED.test(words) && /^(?:of|and) /.test(next.words));
  if (isFileName(next.words)) return endsOpen(words);
  if (isCode(next) || isDated(next.words) || (isCredit(next.words) && !/^(?:by|from) /.test(next.words))) return false;
  if (endsOpen(words) || isInBrackets(words)) return true;
  if (NEW_THOUGHT.test(next.words) || CALL_OF_UNKNOWN.test(next.words)) return false;
  // A capital begins a sentence, unless it begins a name after a line that was clearly wrapped.
  if (isCapitalised(next.words))
    return words.length > FULL_LINE * 1.25 && /^[A-Z]\w{3,}(?:,|'s|[^s\W] [A-Z])/.test(next.words);
  if (isInCapitals(next.words) && !isInCapitals(words) && wordCount(next.words) > 2) return false;
  // A condition with its own main clause is a sentence.
  if (OPEN_START.test(next.words))
    return !/^(?:if|when) (?:it|[^,]+, (?:the|it|this|then) )/.test(next.words) || !next.words.includes(',');
  if (isRemark(next.words) || /\.mac$/.test(words)) return false;
  if (mayBreakBetween(words, 'a') || mayBreakBetween('a', next.words))
    return words.length >= FULL_UNSPACED_LINE && /[。．]/.test(next.words);
  if (/[^.]\.(?: |$)/.test(next.words)) return wordCount(words) > 2;
  if (/[^s]\)$/.test(words) || /^[[(]/.test(next.words) || !isWrapped(line, next)) return false;
  // Two lines that end in nearly one column show a narrower margin.
  const isFlush = Math.abs(line.text.length - next.text.length) <= 4;
  if (words.length >= (isFlush ? FULL_LINE * 0.75 : FULL_LINE)) return true;
  // An author who begins a sentence with a capital begins the next with one too.
  const isMidSentence =
    isCapitalised(opening.words) ||
    /^\w+_\w+ is /.test(opening.words) ||
    line !== opening ||
    wordCount(next.words) <= 2;
  return isMidSentence && startsInLowerCase(next.words) && wordCount(words) > 3;
}

let segmenter: Intl.Segmenter | undefined;

/**
 * Whether a break is wrong. Unicode's rules break at any `!` or `?`, and at any full stop without a small letter after
 * it.
 */
function isFalseEnd(before: string, after: string): boolean {
  const text = before.trimEnd();
  if (isInBrackets(text) || wordCount(text) < 2) return true;
  if (/[。！？．]\W?$/.test(text)) return false;
  // An initial and a surname.
  if (/ [A-Z]\.$/.test(text) && /^[A-Z][a-z]+(?:$|[,.)']| \d)/.test(after)) return true;
  if (text === before || /[!?]\)$/.test(text) || NO_END.test(text)) return true;
  return MAYBE_SHORTENED.test(text) && !isCapitalised(after) && !/[!?]$/.test(text);
}

function firstSentence(text: string): string {
  // Unicode's rules miss a row of dots, and the full stops of an author who writes no capitals.
  const plainEnd =
    /(?<=\w{7})\. (?=[a-z])|(?<=\w{3}\)?)\. (?=["'_$]|\w+_|(?:then|this|it|if|but|see|needs?|must) )| ?\.{4,}(?=.)/.exec(
      text,
    );
  const start = plainEnd && plainEnd.index > 7 ? text.slice(0, plainEnd.index + Number(plainEnd[0] === '. ')) : text;
  if (!/[.!?。！？．]./.test(start)) return start;
  segmenter ??= new Intl.Segmenter(undefined, { granularity: 'sentence' });
  for (const { index } of segmenter.segment(start))
    if (index > 0 && !isFalseEnd(start.slice(0, index), start.slice(index))) return start.slice(0, index).trimEnd();
  return start;
}

/** The sentence that begins at the line `start`, and the index after the lines that continue it. */
export function sentenceAt(lines: Line[], start: number): { text: string; end: number } {
  let text = '';
  let end = start;
  for (let line = lines[end]; line; line = lines[end]) {
    text += (text === '' || /\w-$/.test(text) ? '' : '\n') + line.words;
    const next = lines[++end];
    if (!next || text.length > MAX_LENGTH || !continues(line, next, lines[start])) break;
  }
  const joined = joinUnspaced(text).replaceAll('\n', ' ');
  return { text: firstSentence(joined.replace(LIST_MARKER, '').replace(/`{1,2}([^`' ]+)(?:`{1,2}|')/g, '$1')), end };
}
