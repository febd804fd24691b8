import { type Code, indexFrom, type ParsedObject, skipGroup, stringValue, type Token } from '#parser';
import { calledName, isCallOf, isSentence, toCalls } from './calls.js';

const LABEL = /\b(?:usage|syntax)(?: is)? ?:+|^\W{0,8}(?:usage\b|use ?:)/im;
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is removed
const CONTROLS = /[\0-\b\v-\x1f\x7f-\x9f]/g;
const MAX_STATEMENTS = 16;
const MAX_MESSAGES = 8;
const MAX_MESSAGE_LENGTH = 4000;
/** How many tokens may stand between a test of `$#` and the message that it guards. */
const GUARD_REACH = 16;

/** The text of one statement's strings from `first` on, with a format's `%s` filled in where that is known. */
function printedBy(tokens: Token[], first: number, end: number): string {
  const [text = '', ...rest] = tokens
    .slice(first, end)
    .filter(({ type }) => type === 'string')
    .map((token) => stringValue(token.text.slice(0, MAX_MESSAGE_LENGTH)));
  if (text.includes('%s')) return text.replaceAll('%s', () => rest.shift() ?? '%s');
  return [text, ...rest].join(tokens[first + 1]?.text === ',' ? ' ' : '');
}

function isBreak(text: string): boolean {
  return text === '\n' || text === ';' || text === '{' || text === '}';
}

/** What the statements print from the string at `first` on, until one of them does something else. */
function messageFrom(code: Code, first: number, limit: number): string {
  const { tokens } = code;
  let message = '';
  let index = first;
  for (let count = 0; count < MAX_STATEMENTS && index < limit; count++) {
    let end = index;
    while (end < limit && end < index + 64 && !isBreak(tokens[end]?.text ?? ';')) end++;
    const words = tokens.slice(index, end);
    const string = words.findIndex(({ type }) => type === 'string');
    const start = words.slice(0, 3).map(({ text }) => text);
    const isAppended =
      /printf$/.test(start[0] ?? '') || start[1] === '+=' || (start[1] === '=' && start[0] === start[2]);
    if (count > 0 && (string < 0 || !(isAppended || /^(?:e?print|p)$/.test(start[0] ?? '')))) break;
    message += (count === 0 || isAppended ? '' : '\n') + printedBy(tokens, index + string, end);
    for (index = end; tokens[index]?.type === 'newline' || tokens[index]?.text === ';'; ) index++;
  }
  return message.slice(0, MAX_MESSAGE_LENGTH).replace(CONTROLS, '');
}

function argumentCount(call: string): number {
  return call.replace(/<[^>]*>|"[^"]*"|\([^)]*\)/g, 'x').split(' ').length - 1;
}

function callsIn(message: string, name: string, count: number): string[] {
  const calls = toCalls(message, name).filter((call) => call && !call.includes('%s'));
  const own = calls.filter((call) => isCallOf(call, name));
  const [first] = calls;
  if (own.length > 0 || !first || isSentence(first)) return own;
  if (/^[[<]/.test(first)) return [`${name} ${first}`];
  // A message that was copied from another macro, or outlived a renaming, is trusted if its count is right.
  const other = calledName(first) ?? '';
  const fits = other.toLowerCase() === name.toLowerCase() || (count > 0 && argumentCount(first) === count);
  return other && fits && first.startsWith(other) ? [name + first.slice(other.length)] : [];
}

const LABEL_WORD = /usage|syntax|use ?:/gi;

/** The offset of the last word that may be a label, or -1. */
function lastLabelIn(text: string): number {
  let last = -1;
  while (LABEL_WORD.test(text)) last = LABEL_WORD.lastIndex - 1;
  return last;
}

/** The calls in the `Usage:` message that a macro prints, or in a message that is nothing but a call. */
export function printedUsage(code: Code, macro: ParsedObject, count: number): string[] {
  const { name, body } = macro;
  if (!body) return [];
  const source = code.text.slice(body.start, body.end);
  const mayShowCall = source.includes('$#') && (source.includes(name) || source.includes('$0'));
  const lastLabel = lastLabelIn(source);
  if (!mayShowCall && lastLabel < 0) return [];
  const limit = indexFrom(code.tokens, body.end);
  // A message is labelled, or else stands soon after a test of `$#`, so none begins past the last of these.
  const lastHint = Math.max(lastLabel, mayShowCall ? source.lastIndexOf('$#') : -1);
  const searchEnd = Math.min(limit, indexFrom(code.tokens, body.start + lastHint + 1) + GUARD_REACH + 1);
  const labelled = new Set<string>();
  let unlabelled: string[] = [];
  let guard = Number.NEGATIVE_INFINITY;
  let messages = 0;
  // Stepping over every `open` token leaves nested definitions out.
  for (let index = indexFrom(code.tokens, body.start); index < searchEnd && messages < MAX_MESSAGES; index++) {
    const token = code.tokens[index];
    if (token?.type === 'open') index = skipGroup(code, index) - 1;
    else if (token?.type === 'argument' && token.text.endsWith('#')) guard = index;
    if (token?.type !== 'string') continue;
    const isGuarded = index - guard <= GUARD_REACH && (token.text.includes(name) || token.text.includes('$0'));
    if (!isGuarded && lastLabelIn(token.text) < 0) continue;
    messages++;
    const message = messageFrom(code, index, limit).replace(/\\*\$0/g, () => name);
    const label = LABEL.exec(message);
    if (label)
      for (const call of callsIn(message.slice(label.index + label[0].length), name, count)) labelled.add(call);
    else if (isGuarded && unlabelled.length === 0)
      unlabelled = toCalls(message, name).filter(
        (call) => isCallOf(call, name) && !/[%$:!]/.test(call) && (/[[<]/.test(call) || argumentCount(call) === count),
      );
  }
  return labelled.size > 0 ? [...labelled] : unlabelled.filter((call) => call !== name);
}
