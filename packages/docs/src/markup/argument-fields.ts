import { toString as textOf } from 'mdast-util-to-string';
import type { Block, DefinitionItem } from '#rst';

/** One field of an argument list, such as `:param str x: text`. */
export interface Field {
  kind: 'argument' | 'type' | 'returns' | 'returnType';
  name: string;
  type: string | null;
  optional: boolean;
  body: Block[];
  position: DefinitionItem['position'];
}

const TYPE_WORDS = new Set(
  `int integer float double real number numeric num str string char character text bool boolean flag array assoc
  associative data list long ulong short ushort byte ubyte mne mnemonic motor counter pv path filename any none or of
  optional`.split(/\s+/),
);

/** `[float]` is a type. `[s]` and `[GAIN = 2]` are a unit and a default, and stay in the description. */
function isType(text: string): boolean {
  const words = text.toLowerCase().split(/[\s,|/]+/);
  return words.every((word) => TYPE_WORDS.has(word) || TYPE_WORDS.has(word.replace(/s$/, '')));
}

/** The `[float]` that ends a description, and the description without it. */
export function splitType(body: Block[]): { type: string; body: Block[] } | undefined {
  const [first, ...others] = body;
  const last = first?.type === 'paragraph' ? first.children.at(-1) : undefined;
  if (first?.type !== 'paragraph' || last?.type !== 'text') return undefined;
  const match = /\[([^[\]]{1,40})\](\.?)$/.exec(last.value);
  if (!match?.[1] || !isType(match[1])) return undefined;
  const before = last.value.slice(0, match.index).trimEnd();
  const value = before.endsWith('.') || (!before && first.children.length === 1) ? before : before + match[2];
  return { type: match[1], body: [{ ...first, children: first.children.with(-1, { ...last, value }) }, ...others] };
}

/** Moves the "optional" of `int, optional` into the flag. */
export function withType(field: Field, written: string | null): Field {
  const parts = (written ?? '').split(',').map((part) => part.trim().replace(/\s+/g, ' '));
  const kept = parts.filter((part) => part.toLowerCase() !== 'optional');
  return { ...field, type: kept.join(', ') || field.type, optional: field.optional || kept.length < parts.length };
}

export function fieldName({ children: [term] }: DefinitionItem): string {
  return textOf(term).trim();
}

/** Returns `name` for `<name>` or `[<name>]`. */
export function bareName(written: string): string {
  return written.replace(/^\[(.*)\]$/, '$1').replace(/^<([^<>]*)>$/, '$1');
}

function toField(item: DefinitionItem, kind: Field['kind'], written: string, type: string): Field {
  const body = item.children[1].children;
  const optional = written.startsWith('[') || /^\(optional\)|^optional[:,.]/i.test(textOf(body));
  const field: Field = { kind, name: bareName(written), type: null, optional, body, position: item.position };
  const split = type || kind === 'type' || kind === 'returnType' ? undefined : splitType(body);
  return withType({ ...field, body: split?.body ?? body }, split?.type ?? type);
}

/** Reads Sphinx's `:param:`, `:type:`, `:returns:` and `:rtype:`. */
export function sphinxField(item: DefinitionItem): Field | undefined {
  const [word = '', ...words] = fieldName(item).split(/\s+/);
  const tag = word.toLowerCase();
  if (tag === 'rtype') return toField(item, 'returnType', '', '');
  if (tag === 'return' || tag === 'returns') {
    const name = words.length > 1 || !isType(words[0] ?? '') ? words.pop() : '';
    return toField(item, 'returns', name ?? '', words.join(' '));
  }
  const name = words.pop();
  if (name && tag === 'type') return toField(item, 'type', name, '');
  const isArgument = /^(?:param|parameter|arg|argument|key|keyword)$/.test(tag);
  return name && isArgument ? toField(item, 'argument', name, words.join(' ')) : undefined;
}

/** Reads the style guide's `:name: Text [type].` */
export function guideField(item: DefinitionItem): Field {
  const [, name = fieldName(item), type = ''] = /^(\S+) \(([^()]+)\)$/.exec(fieldName(item)) ?? [];
  return toField(item, 'argument', name, type);
}
