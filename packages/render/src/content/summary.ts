import type { SourceFile, SpecObject } from '#semantics';
import type { RenderContext } from '../context.js';
import { clipped } from '../words.js';
import { fileGistOf, gistOf } from './gist.js';
import type { Phrase } from './parts.js';

/** The one line that stands for an object in tables and in search. */
export interface Summary {
  /** The author's own words; empty if there are none. */
  summary: string;
  /** In their absence, a line derived from the code. */
  gist?: Phrase;
}

/** In a list of the whole tree, a summary is cut at this length. */
const MAX_LISTED_LENGTH = 160;

export function summaryOf(context: RenderContext, object: SpecObject): Summary {
  const summary = object.doc?.summary ?? '';
  return { summary, gist: summary ? undefined : gistOf(context, object) };
}

/** For a list of the whole tree. */
export function shortened({ summary, gist }: Summary): Summary {
  return { summary: clipped(summary, MAX_LISTED_LENGTH), gist };
}

export function fileSummaryOf(context: RenderContext, file: SourceFile): Summary {
  const summary = file.doc?.summary ?? '';
  return { summary, gist: summary ? undefined : fileGistOf(context, file) };
}
