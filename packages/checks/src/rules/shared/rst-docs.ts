import type { Doc } from '#semantics';

/** The docs that the style guide is about, each once, however many names share it. */
export function rstDocs(owners: { doc: Doc | null }[]): Doc[] {
  return [...new Set(owners.flatMap(({ doc }) => (doc?.style === 'rst' ? [doc] : [])))];
}
