import type { FileFacts } from '../facts/index.js';
import type { Walkthrough } from '../facts/walkthrough.js';
import type { Contents, Doc, GroupHeading, SpecObject, TreeFile } from './types.js';

/** A macro file or a batch file. It depends on no other macro file, and is never changed once read. */
export interface SourceFile extends TreeFile {
  kind: 'macro' | 'batch';
  /** No option names it: it is in the tree only because it reads like a batch file. */
  isFoundByContent: boolean;
  /** Decoded, with LF line ends. All offsets point into it. */
  text: string;
  /** The part of `contents` that is in reST comments: all but the guessed links. It is there before any other comment is read. */
  rstContents: Contents;
  doc: Doc | null;
  /** The sentences of a plain header that could be its summary. The loader skips those that many files share. */
  summaryChoices: string[];
  /** `"""` comments outside macros that document nothing; filled only with `showLaterComments`. */
  notes: { line: number; doc: Doc }[];
  objects: SpecObject[];
  /** In the order of their lines. */
  headings: GroupHeading[];
  facts: FileFacts;
  /** Null unless it is a batch file. */
  walkthrough: Walkthrough | null;
}
