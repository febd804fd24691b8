import type { Doc } from '#semantics';
import { appended } from './text/sections.js';

/**
 * The first of the `ranked` docs that has a summary. A function among them is called only if no earlier doc has one.
 * The text of the other docs is appended to the chosen one, except for those that functions return.
 */
export function chooseDoc(ranked: (Doc | null | (() => Doc | null))[]): Doc | null {
  let best: Doc | undefined;
  for (const source of ranked) {
    const found = best ?? (typeof source === 'function' ? source() : source);
    if (found?.summary) best = found;
  }
  const docs = ranked.filter((source) => source !== null && typeof source !== 'function');
  best ??= docs.find(({ style }) => style !== 'remark') ?? docs[0];
  const others = docs.filter((doc) => doc !== best && (!doc.summary || doc.summary !== best?.summary));
  return best && others.length > 0 ? appended(best, others) : (best ?? null);
}
