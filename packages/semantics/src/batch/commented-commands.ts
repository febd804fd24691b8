import { BUILTINS } from '#language';
import { parseStatements } from '#parser';
import type { FileCode } from '../facts/code/file-code.js';
import { roleOfCall } from './call-roles.js';
import { isCommentedCode, isSentence } from './commented-code.js';

const MAX_LENGTH = 400;

const isValue = (word: string): boolean => /^[-+]?\.?\d[\d.e-]*$|^".*"$/.test(word);

/**
 * Returns a test of whether a comment's text is a commented-out command. Those are common in a batch file, so the
 * test is less strict than `isCommentedCode`, which is used for the descriptions of macros.
 */
export function createCommandTest({ parsed, references }: FileCode): (text: string) => boolean {
  const inFile = new Set([
    ...references.filter(({ role }) => role === 'statement').map(({ name }) => name),
    ...parsed.objects.filter(({ kind }) => kind === 'def').map(({ name }) => name),
  ]);
  // A lone `plot` or `count` may well be a heading; a lone `wa` or `beam_on` is not.
  const isCommand = (name: string): boolean =>
    inFile.has(name) || name.includes('_') || (name.length <= 3 && BUILTINS.get(name)?.kind === 'standard-macro');

  function isCall(name: string, words: string[]): boolean {
    if (isSentence(words)) return false;
    const values = words.filter(isValue).length;
    const isStandard = BUILTINS.has(name) && name !== 'count' && roleOfCall(name) !== 'other';
    if (isStandard) return words.length > 0 && (values > 0 || words.length <= 2);
    if (isCommand(name)) return words.length - values <= values + 1;
    // A name such as `pinSAXS` also begins headings.
    if (/^[a-z]{2,}[A-Z]/.test(name)) return words.length - values <= values;
    // A name that the file uses nowhere else needs several values. `Sample 2` and `step 1 "align"` are headings.
    return (
      values >= 2 &&
      values >= words.length - 1 &&
      (/^[a-z]/.test(name) || values >= 3) &&
      !/^(?:step|sample)s?$/i.test(name)
    );
  }

  return (text) => {
    // A header often begins with the file's own name.
    if (/^\s*[\w-]+\.[A-Za-z]+\s*$/.test(text)) return false;
    if (isCommentedCode(text, isCommand)) return true;
    const statements = text.length > MAX_LENGTH ? [] : parseStatements(text);
    return (
      statements.length > 0 &&
      statements.every(
        (node) =>
          node.type === 'command' &&
          !node.statement &&
          isCall(
            node.name.text,
            node.words.map(({ start, end }) => text.slice(start, end)),
          ),
      )
    );
  };
}
