import { type SourceFile, type Step, walkthroughOf } from '#semantics';
import { hrefOfName, type Link, link, type RenderContext } from '../context.js';
import { clipped } from '../words.js';
import { MAX_VALUE_LENGTH } from './object.js';
import type { CodeContent, Phrase, Relation } from './parts.js';
import type { RelationId } from './relations.js';

/** A batch file's code with its comments, and what it assigns. */
export interface WalkthroughContent {
  /** What the run will move and scan. If that is nothing, `note` says so. */
  relations: Relation<RelationId>[];
  note?: Phrase;
  /** A comment keeps its line breaks. */
  steps: { comment: string; code?: CodeContent; line: number }[];
  settings: { name: Link; value: string; comment: string; line: number }[];
}

/** The file's header stands above the walkthrough already. A line or two directly over code are about that code too. */
function withoutHeader(steps: Step[], { doc, text }: SourceFile): Step[] {
  const summary = doc?.summary;
  const [first, ...rest] = steps;
  if (!first || !summary || !first.comment.replace(/\s+/g, ' ').includes(summary)) return steps;
  if (!first.code) return rest;
  if (first.comment.split('\n').length <= 2) return steps;
  return [{ ...first, comment: '', line: text.slice(0, first.code.start).split('\n').length }, ...rest];
}

/** `relations` are the file's. The walkthrough opens with those that tell what moves. */
export function walkthroughContent(
  context: RenderContext,
  file: SourceFile,
  relations: Relation<RelationId>[],
): WalkthroughContent {
  const { steps, settings } = walkthroughOf(file);
  const scope = context.resolver.scopeOf(file);
  const motions = relations.filter(({ id }) => id === 'moves' || id === 'scans');
  return {
    relations: [...motions, ...relations.filter(({ id }) => id === 'incomplete')],
    note: motions.length === 0 ? [context.words.say('file.noMoves')] : undefined,
    steps: withoutHeader(steps, file).map(({ comment, code, line }) => ({
      comment,
      code: code ? { file, range: code } : undefined,
      line,
    })),
    settings: settings.map(({ name, value, comment, line }) => ({
      name: link(name, hrefOfName(context, 'variable', name.replace(/\[.*/s, ''), scope)),
      value: clipped(value, MAX_VALUE_LENGTH),
      comment,
      line,
    })),
  };
}
