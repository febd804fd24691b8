// A file of unknown type may hold anything, and nearly any line of words parses as a call of some macro.
import { BUILTINS } from '#language';
import { parseMacroFile } from '#parser';
import { roleOfCall } from './call-roles.js';
import { isSentence } from './commented-code.js';
import { isRun } from './is-run.js';
import { type OutlineCall, outlineOf } from './outline.js';

/** A script for an interpreter, or a document with an underlined title, such as specdoc's own text export. */
const OTHER_OPENING = /^#!|^\s*[^#\s].*\n[-=~*]{3}/;

/** What the beginning of a file holds, if that may be a batch file. */
export interface Sample {
  statements: number;
  /** How many of them are certainly SPEC code. */
  sure: number;
  /** Whether one of those moves or measures. */
  measures: boolean;
  /** The names that begin the other calls, once for each call. */
  unknown: string[];
}

const isValue = (word: string): boolean => /^[-+(]*[\d.]*\d|^"/.test(word);

/** Whether the call is a built-in, or is named like a measurement. A move without a number may be the shell's `mv`. */
function isSure({ name, words }: OutlineCall): boolean {
  const role = roleOfCall(name);
  if (BUILTINS.has(name)) return (role !== 'act' && role !== 'scan') || !words?.length || words.some(isValue);
  // `scan_001` and `counts` begin the rows of a table.
  return (
    role === 'act' &&
    /^\D{7,}$/.test(name) &&
    words?.some(isValue) === true &&
    !/^[A-Z]?[a-z]+(?:s|ed|ing|ment)$/.test(name)
  );
}

/** `text` is the beginning of a file. Returns null if it cannot be a batch file, whatever macros the tree defines. */
export function readSample(text: string): Sample | null {
  // Most data files are recognised by their rows of numbers, without parsing.
  if (OTHER_OPENING.test(text) || /(?:^[ \t]*[-+.]?\d.*\n){8}/m.test(text)) return null;
  const outline = outlineOf(parseMacroFile(text).tree, text);
  const calls = outline.calls.filter(
    ({ name, words }) => /^q?com(?:ment)?$|^[pu]$/.test(name) || !isSentence(words ?? []),
  );
  const strays = outline.strays + outline.calls.length - calls.length;
  const code = outline.macros.size + outline.loads + outline.settings + outline.others;
  const statements = code + calls.length + strays;
  if (strays > statements / 10 || !isRun({ ...outline, calls }, text)) return null;
  const sure = new Set(calls.filter((call) => isSure(call) || outline.macros.has(call.name)));
  return {
    statements,
    sure: code + sure.size,
    measures: [...sure].some(({ name }) => outline.macros.has(name) || ['scan', 'act'].includes(roleOfCall(name))),
    unknown: calls.filter((call) => !sure.has(call)).map(({ name }) => name),
  };
}

/** `macros` are the names that the tree defines. Calls of those count as SPEC code, like calls of built-ins. */
export function isBatchSample({ statements, sure, measures, unknown }: Sample, macros: ReadonlySet<string>): boolean {
  const defined = unknown.filter((name) => macros.has(name)).length;
  // No word of prose contains an underscore, or a capital after a small letter.
  const likely = unknown.filter((name) => !macros.has(name) && /_|[a-z][A-Z]/.test(name)).length;
  return (measures || defined > unknown.length / 2) && sure + defined + likely / 2 > statements * 0.6;
}
