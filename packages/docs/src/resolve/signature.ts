import { KEYWORDS } from '#parser';

export interface Signature {
  /** Empty if the text names nothing. */
  name: string;
  /** A function's parameters, or null. */
  params: string[] | null;
}

/** Reads `name`, `name(a, b)`, `A[]`, `move <motor>`, `x = f(y)`, `float array A[9]` or `cdef("name", ...)`. */
export function parseSignature(text: string): Signature {
  const chain = /^\s*cdef\s*\(\s*\\?["']?(\w+)/.exec(text)?.[1];
  if (chain) return { name: chain, params: null };

  let rest = text
    .trim()
    .replace(/^>\s*/, '')
    .replace(/^<?\w+>?\s*=\s*(?=\w+\s*\()/, '');
  for (
    let word = /^(\w+)\s+(?=\w)/.exec(rest);
    word?.[1] && KEYWORDS.has(word[1]);
    word = /^(\w+)\s+(?=\w)/.exec(rest)
  ) {
    rest = rest.slice(word[0].length);
  }
  const [, name = '', params] = /^(\w+)(?:\s*\(([^()]*)\)|(?![^\s([]))/.exec(rest) ?? [];
  return { name, params: params === undefined ? null : (params.match(/[A-Za-z_]\w*/g) ?? []) };
}
