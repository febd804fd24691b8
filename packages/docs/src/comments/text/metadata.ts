// Recognises comment lines about the file's maintenance, not about its code. Each test takes a line's `words`.
import { wordCount } from './words.js';

const KEYWORD =
  /\$\.? ?(?:Id|Date|Author|Revision|Rev|(?:Head)?URL|Header|Source|RCSfile|Name|State|Locker|LastChanged\w+)(?::[^$]*)? ?\$/;
const KEYWORDS = new RegExp(`,? ?${KEYWORD.source}`, 'g');
const MACHINE =
  /^!\/|^specdoc-ignore\b|-\*-.*-\*-|^(?:vim?|ex): ?(?:set?\b|\w+=)|^@\(#\)|^install source file:|^(?:\w+ )?(?:svn|cvs|rcs|git)[- ](?:\w+ )?info(?:rmation)?:?$/i;
const MONTH = '(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(?:[a-z]{0,5}(?:y|h|l|e|t|er))?';
const YEAR = '(?:19|20)\\d\\d';
const DATE = new RegExp(
  [
    `\\b${YEAR}(?:[-/.](?:\\d\\d?|${MONTH})\\b(?:[-/.]\\d\\d?\\b)?| ?[年년] ?\\d\\d?)`,
    `\\b\\d\\d?([-/])(?:\\d\\d?|${MONTH})\\1\\d{2,4}\\b`,
    `\\b\\d\\d?(?:\\.\\d\\d?\\.|/)${YEAR}`,
    `\\b${MONTH}\\b\\.?[-/ ,]*(?:\\d\\d?(?:st|nd|rd|th)?[- ,]+)?${YEAR}`,
    `^(?:[a-z]{3},? (?=\\S+ \\d+ \\d+:))?${MONTH}\\.? \\d\\d?\\b`,
    '^\\d\\d\\.\\d\\d\\.\\d\\d\\b',
  ].join('|'),
  'i',
);
const CREDIT =
  /^(?:(?:\w+ )?\w+(?:ed|en) (?:by|on):? (?:[A-Z]\.|[A-Z][a-z]+ [A-Z]|[A-Z]{2,3}\b[,.]?(?: \d|$))|by [A-Z]|[Ff]rom (?:[A-Z\d]\S*|\S+\.mac)(?: \S+){0,2}(?: \(.*\))?$|(?:\S+ ){0,4}\S+@\S+\.\S+$)/;
const KEEPING =
  /^(?:(?:\w+ )?(?:written|created|maintained|developed|modified|adapted) (?:by|on)\b|courtesy of|thanks to|(?:co-?)?authors?\b|last (?:edit|modif|chang|updat)|(?:\S+ ){0,2}(?:version|release|revision|rev\.?|ver\.?|v\.?) ?:? ?\d[\d.]*(?:$|[,:( ]))/i;
const PERSON =
  /^(?:(?:[A-Z]\. ?)+[A-Z][a-z]+(?:(?:,| and) [A-Z].*| \(.*)?|[A-Z][A-Za-z]*,? (?:19|20)\d\d)[,.]?(?: (?:19|20)\d\d)?$/;
const LICENCE =
  /copyright|^\(c\) |©|^spdx-|all rights reserved|free software|file is part of|\blicen[cs]e|\bwarrant|hereby|"as is"|redistribut/i;

/** Version-control keywords, shebangs, and lines for an editor or for `specdoc check`. */
export function isMachineText(words: string): boolean {
  return MACHINE.test(words) || (words.startsWith('$') && KEYWORD.test(words));
}

/** Removes version-control keywords from a sentence. */
export function withoutKeywords(text: string): string {
  return text.includes('$') && text.length < 1000 ? text.replace(KEYWORDS, '') : text;
}

/** Whether the line begins with a date, or with a name and a date, as the entries of a change log do. */
export function isDated(words: string): boolean {
  const at = /\d/.test(words) ? words.search(DATE) : -1;
  return at >= 0 && /^\W*(?:(?:[A-Z]\S*|-|\S+:|\S+_\S+|\d\S*) ){0,3}\W?$/.test(words.slice(0, at));
}

/** Whether the line has a date and then says what was done. */
export function isLogEntry(words: string): boolean {
  return isDated(words) && wordCount(words.slice(words.search(DATE)).replace(DATE, '')) > 2;
}

/** A sentence without the date and the initials that sign it. */
export function withoutSignature(text: string): string {
  const at = /\d\d/.test(text) ? text.search(DATE) : -1;
  if (at <= 0 || !/^[-,.) A-Z]*$/.test(text.slice(at).replace(DATE, ''))) return text;
  const before = text.slice(0, at);
  return /\b(?:of|in|on|from|for|since|until|after|before) $/.test(before) ? text : before.replace(/[-,( ]+$/, '');
}

/** Whether the line says who wrote the code, or which version it is. */
export function isCredit(words: string): boolean {
  return KEEPING.test(words) || CREDIT.test(words) || PERSON.test(words);
}

export function isLicence(words: string): boolean {
  return LICENCE.test(words);
}

export function isFileName(words: string): boolean {
  return /^(?:(?:macro ?)?(?:file ?)?(?:name)? ?:? ?)\S+\.(?:mac|do|txt)\)?[.:]?$/i.test(words);
}
