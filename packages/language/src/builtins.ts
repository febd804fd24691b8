import { BUILTIN_NAMES } from './builtin-names.js';

export interface Builtin {
  name: string;
  kind: keyof typeof BUILTIN_NAMES;
  /** The vendor's help, where an address is known. */
  url: string | null;
}

const KINDS = Object.keys(BUILTIN_NAMES) as Builtin['kind'][];

export const BUILTINS: ReadonlyMap<string, Builtin> = new Map(
  KINDS.flatMap((kind) =>
    Object.entries(BUILTIN_NAMES[kind]).flatMap(([page, names]) =>
      names
        .trim()
        .split(/\s+/)
        .map((name): [string, Builtin] => [name, { name, kind, url: page ? `https://certif.com/${page}` : null }]),
    ),
  ),
);
