import { indexFrom, type Range } from '#parser';
import type { FileCode } from '#semantics';

/** The tokens of some code, without its comments and its layout, to compare it with other code. */
export function codeTokens({ parsed }: FileCode, { start, end }: Range): string[] {
  const { tokens } = parsed.code;
  return tokens
    .slice(indexFrom(tokens, start), indexFrom(tokens, end))
    .filter(({ type, text }) => type !== 'newline' && text !== ';')
    .map(({ text }) => text);
}
