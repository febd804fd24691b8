import { parseMacroFile } from '#parser';
import { toFileCode } from '../facts/code/file-code.js';
import { readWalkthrough, type Walkthrough } from '../facts/walkthrough.js';
import type { SourceFile } from '../model/source-file.js';

/** A file as rows of code beside their comments. A batch file already has one; any other is parsed again. */
export function walkthroughOf({ walkthrough, text }: SourceFile): Walkthrough {
  return walkthrough ?? readWalkthrough(toFileCode(parseMacroFile(text)));
}
