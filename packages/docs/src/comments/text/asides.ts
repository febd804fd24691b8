// The lines and sentences of a comment that do not say what its subject is.
import { isCommentedCode, isSentence } from '#semantics';
import { bareWords, isSynopsis } from '../usage/calls.js';
import { isCode } from './code.js';
import type { Line } from './lines.js';
import { isCredit, isDated, isFileName } from './metadata.js';
import { LIST_MARKER } from './sentences.js';
import { coversName, isOnlyName, looksLikeName, type Subject, sharedStems } from './subject.js';
import { isAboutArguments, isAboutMaintenance, isAboutWholeMacro, isRemark, saysNothing } from './wording.js';
import { hasLetters, isCapitalised, wordCount } from './words.js';

/** `!!`, `??`, a word in capitals with a `!` after it, a bracket at the start, or no more than a word and a formula. */
const SHOUT_OR_ASIDE = /!!|\?\?|^[A-Z]{4,} ?!|^\(|^\S+ (?:\w+=|-+> )\S+$/;
/** A call with two placeholders or more, of a macro that has been renamed or that this one was copied from. */
const OTHER_SYNOPSIS = /^[a-z_]\w*(?: \[?(?:<[^>]+>|%[^%]+%|\[[^\]]+\])\]?){2,}$/;
/** "For hutch B" and "Good for the small detector" say when to use it, not what it does. "For moving…" is no match. */
const CIRCUMSTANCE = /^(?:this is )?(?:(?:good|only|ok) )?(?:for|since)(?! \w+ing | each | all )(?: [^\s,]+){1,9}$/i;
/** A tag such as `@param`, a few words and an address, or a command that loads a file. */
const POINTER = /^@\w|^(?:\S+ ){0,3}[(<]?(?:https?:\/\/|\S+@\w+\.)|\bq?do "?\S+\.mac\b/;
/** People and places: capitalised words only, in two groups or more. */
const PROPER_NAMES = /^(?:[A-Z][^\s,]* )*[A-Z][^\s,]*(?:,| and)(?: (?:[A-Z\d]\S*|of|and|at))+$/;
const PLACEHOLDER = /\[[^\]]*\]|<[^>]*>|%\w+%|\$\d/g;

/** Whether the line at `index` shows a call, as `name <a> [b]` does, without describing it. */
export function isSynopsisAt(lines: Line[], index: number, name: string): boolean {
  const [line, next] = [lines[index], lines[index + 1]];
  if (!line?.words.startsWith(name) || line.words === name) return false;
  const isFollowed = next?.words ? next.indent > line.indent || isCapitalised(next.words) : !!lines[index + 2]?.words;
  return isSynopsis(
    line.words,
    name,
    isFollowed && !line.words.startsWith(`${name} a `) && !isSentence(line.words.split(' ').slice(1)),
  );
}

function isPath(words: string): boolean {
  return /^[!-~]+\/[!-~]+(?:, \S+)*$/.test(words);
}

/** Whether the words are a path, a command with numbers, or a row of names and placeholders. */
function hasNoProse(words: string): boolean {
  if (isPath(words) || /^\w+(?: -?[\d.]+)+$/.test(words)) return true;
  const bare = words.replace(PLACEHOLDER, '').replace(/\w*_\w*/g, '');
  return !hasLetters(bare) || (bare !== words && !/[a-z]{3}|[A-Z]{2} [A-Z]{2}|[\u0080-\uffff]/.test(bare));
}

/** Whether a sentence only says when, where or with what, so that the description is in the next one. */
export function isPreface(text: string): boolean {
  return CIRCUMSTANCE.test(text) || POINTER.test(text);
}

/** Whether the line is a credit, a date, code, or a repetition of the name. */
export function isAside(line: Line, { name, isGuess }: Subject): boolean {
  const { words } = line;
  if (saysNothing(words) || OTHER_SYNOPSIS.test(words)) return true;
  if (isGuess && PROPER_NAMES.test(words) && /[a-z]{3}/.test(words) && sharedStems(words, name).length === 0)
    return true;
  if (isCredit(words) || isDated(words) || isFileName(words) || isOnlyName(words, name)) return true;
  return (
    (isGuess ? hasNoProse(words) : !hasLetters(words) || isPath(words)) ||
    isCode(line) ||
    isCommentedCode(words, looksLikeName)
  );
}

/** Whether a sentence is about an argument, a value or another name, as `n - the count` and `chk_on is a flag` are. */
function isAboutPart(text: string, { name, params }: Subject): boolean {
  const { 1: first, 2: next = '' } = /^([\w$<[-]+[\]>]?)(?:\[\])?( ?[=:：]| -|\s\w+)?/.exec(text) ?? [];
  if (!first || first === name) return false;
  const isMarked = /[=:：-]/.test(next);
  if (/^(?:\$\d|-?\d+$)/.test(first)) return first.startsWith('$') || isMarked;
  // A field, such as `Beamline: 9ID`.
  const { 1: label, 2: value = '' } = /^([^\s:：=]+(?: [^\s:：=]+)?) ?[:：=] ?(\S.*)/.exec(text) ?? [];
  if (label && sharedStems(label, name).length === 0 && (hasNoProse(value) || !coversName(value, name))) return true;
  const isPart = params?.includes(first) || /^[<[]/.test(first) || (looksLikeName(first) && !coversName(first, name));
  return (isPart && (isMarked || /^ (?:is|are|can|must|should)$/.test(next))) || isAboutArguments(text);
}

/** Whether the text is the name and a few words without a verb, as in `go_to place speed`. */
function isBareCall(text: string, name: string): boolean {
  if (!looksLikeName(name) || !text.startsWith(`${name} `)) return false;
  const words = bareWords(text.slice(name.length));
  return words.length <= 2 && words.every((word) => /^[!-~]*[^s]$/.test(word)) && !isSentence(words);
}

/** Whether a sentence is useless even as an intended description: it is incomplete, or is about an argument. */
export function isUseless(text: string): boolean {
  return (
    (wordCount(text) < 10 && / (?:for|if|the|of|and)(?:\.\.+)?$/.test(text)) ||
    /^(?:<\w+>|the (?:\w+ )?(?:argument|parameter|input)(?: to)?(?: \S+)?) (?:is|must|should|can)\b/i.test(text)
  );
}

/** Whether a sentence that was only guessed to be a description is a remark, a single word, or the head of a list. */
export function isDoubtful(text: string, line: Line, subject: Subject): boolean {
  const count = wordCount(text);
  const fitsName = sharedStems(text, subject.name).length > 0;
  if (count < 2 || LIST_MARKER.test(line.words) || SHOUT_OR_ASIDE.test(text)) return true;
  if (isAboutMaintenance(text) || isBareCall(text, subject.name)) return true;
  // "Note the position" is not a remark if it is above a macro called `note`.
  const [first = ''] = text.split(' ', 1);
  if (isRemark(text) && !(isRemark(first) && sharedStems(first, subject.name).length > 0)) return true;
  // "Edit the park macro to…" is about the work on the macro.
  if (/^(?!use|call|run|define)\w+ the \S+ macro\b/i.test(text) && text.split(' ', 3)[2] === subject.name) return true;
  const headsList = /[:：]$/.test(text) && wordCount(text.replace(/\(.*/, '')) < 6 && !isAboutWholeMacro(text);
  if (/[!！]$|^(?!wh[ea]|which|how).*[?？]$/i.test(text) || headsList) return !fitsName;
  return isAboutPart(text, subject);
}
