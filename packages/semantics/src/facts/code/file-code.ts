import { indexFrom, type ParsedFile, type ParsedObject, type Range } from '#parser';
import type { SpecObject } from '../../model/types.js';
import { type Bindings, bind, type NameReference } from './bind.js';

/** A line of a file, and the macro or chain piece that holds it. At top level `macro` is null. */
export interface CodePlace {
  line: number;
  macro: SpecObject | null;
}

/** What the reader of each fact is given. It holds the syntax tree, and so is dropped once the facts are read. */
export interface FileCode extends Bindings {
  parsed: ParsedFile;
  /** The model's object for each of the parser's. */
  objects: Map<ParsedObject, SpecObject>;
  sourceOf(range: Range): string;
  /** The innermost macro or chain piece whose body holds the offset. */
  ownerAt(offset: number): ParsedObject | null;
  siteAt(offset: number): CodePlace;
  /** The steps used so far to work out texts in this file, which are limited. */
  steps: number;
}

/** `objects[i]` is made from `parsed.objects[i]`. A snippet has none. */
export function toFileCode(parsed: ParsedFile, objects: SpecObject[] = []): FileCode {
  const made = new Map<ParsedObject, SpecObject>();
  parsed.objects.forEach((source, index) => {
    if (objects[index]) made.set(source, objects[index]);
  });
  const bodies = parsed.objects.flatMap((owner) => (owner.body ? [{ start: owner.body.start, owner }] : []));
  bodies.sort((a, b) => a.start - b.start);
  function ownerAt(offset: number): ParsedObject | null {
    let owner = bodies[indexFrom(bodies, offset + 1) - 1]?.owner ?? null;
    while (owner && (owner.body?.end ?? 0) <= offset) owner = owner.owner;
    return owner;
  }
  return {
    ...bind(parsed.tree),
    parsed,
    objects: made,
    sourceOf: ({ start, end }) => parsed.code.text.slice(start, end),
    ownerAt,
    siteAt(offset) {
      const owner = ownerAt(offset);
      return { line: parsed.lines.lineAt(offset), macro: (owner && made.get(owner)) ?? null };
    },
    steps: 0,
  };
}

/** The name that begins at the offset, with its role and its variable. */
export function referenceAt({ references }: FileCode, offset: number): NameReference | undefined {
  const reference = references[indexFrom(references, offset)];
  return reference?.start === offset ? reference : undefined;
}

/** Each fact has the whole limit on steps, so that none depends on which others were read before it. */
export function withFreshBudget(code: FileCode): FileCode {
  return { ...code, steps: 0 };
}
