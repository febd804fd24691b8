import type { Comment } from '#parser';
import type { ReadContext } from '../read-context.js';
import type { Doc, ProsePage } from '../types.js';

/** Reads one `"""` comment, or a run of `#:` comments, as reStructuredText with the SPEC conventions. */
export function readRstComment(comments: Comment[], _context: ReadContext): Doc {
  const value = comments
    .map(({ text }) => text)
    .join('\n')
    .trim();
  return {
    style: 'rst',
    summary: value.split(/\n\s*\n/)[0]?.replace(/\s+/g, ' ') ?? '',
    tree: { type: 'root', children: [{ type: 'code', value }] },
  };
}

/** Reads an `.rst` or `.md` file. */
export async function readPage(
  text: string,
  context: ReadContext,
): Promise<Pick<ProsePage, 'title' | 'summary' | 'tree' | 'labels'>> {
  return {
    title: context.path,
    summary: '',
    labels: [],
    tree: { type: 'root', children: [{ type: 'code', value: text }] },
  };
}
