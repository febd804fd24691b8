// A line derived from code, and the pieces that such lines are put together from.
import type { EffectKind } from '#language';

/** Code or a name in a gist. `is` gives the kind of thing that it names, so that it can be linked. */
export interface GistCode {
  code: string;
  is?: EffectKind | 'macro' | 'variable' | 'chain' | 'source-file';
  /** What to link to, if not the code itself. */
  name?: string;
}

export type Gist = (string | GistCode)[];

/** The gist as text, with its code in backticks. */
export function gistText(gist: Gist): string {
  return gist.map((part) => (typeof part === 'string' ? part : `\`${part.code}\``)).join('');
}

/** Names beyond the first are listed only while the list stays this short. */
const MAX_LIST_LENGTH = 48;

/** "`a`, `b` and 3 more". */
export function listOf(items: (string | GistCode)[], most = 3): Gist {
  const labelOf = (item: string | GistCode): string => (typeof item === 'string' ? item : item.code);
  const unique = [...new Map(items.map((item) => [labelOf(item), item])).values()];
  let length = 0;
  const shown = unique.slice(0, most).filter((item, index) => {
    length += labelOf(item).length;
    return index === 0 || length <= MAX_LIST_LENGTH;
  });
  const all = shown.length < unique.length ? [...shown, `${unique.length - shown.length} more`] : shown;
  return all.flatMap((item, index) => (index === 0 ? [item] : [index === all.length - 1 ? ' and ' : ', ', item]));
}

/** "moves `a` and `b`"; null if there is nothing to list. */
export function clause(verb: string, items: (string | GistCode)[], most?: number): Gist | null {
  return items.length > 0 ? [`${verb} `, ...listOf(items, most)] : null;
}

/** A further clause is added only while the line stays this short. */
const MAX_LENGTH = 110;

/** The first clause, and the next that fits. */
export function sentence(clauses: (Gist | null)[]): Gist | null {
  const [first, ...others] = clauses.filter((each) => each !== null);
  if (!first) return null;
  const room = MAX_LENGTH - gistText(first).length;
  const second = others.find((each) => gistText(each).length <= room);
  const [start = '', ...rest] = second ? [...first, '; ', ...second] : first;
  return [typeof start === 'string' ? start.charAt(0).toUpperCase() + start.slice(1) : start, ...rest];
}
