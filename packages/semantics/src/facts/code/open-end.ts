import type { Syntax } from '#parser';
import type { FileCode } from './file-code.js';

/** Whether nothing ends a command before its body does, so that the text after the body would give it more words. */
export function isOpenEnded(code: FileCode, command: Syntax.Command, body: Syntax.Body): boolean {
  const space = /[ \t]*/y;
  space.lastIndex = command.end;
  space.test(code.parsed.code.text);
  return space.lastIndex >= body.inside.end;
}
