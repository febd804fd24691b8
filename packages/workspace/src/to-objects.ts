// Joins what the parser found of each object with what its comments say.
import type { FileDocs } from '#docs';
import type { ParsedObject } from '#parser';
import { addLazyFields } from '#queries';
import { type FileBudget, isDefinition, limitSource, type SpecObject, type Visibility } from '#semantics';

function visibilityOf(name: string, internal: boolean): Visibility {
  if (name.startsWith('__')) return 'anonymous';
  return internal || name.startsWith('_') ? 'hidden' : 'public';
}

/** The bare name goes to the first macro at top level, or else to the first object; the others count on from 2. */
function anchorsOf(objects: ParsedObject[]): string[] {
  // A copy that `clone` makes comes last, as it never holds the macro's own code.
  const rankOf = (object: ParsedObject): number => {
    if (!isDefinition(object)) return 1;
    return object.node.type === 'call' ? 2 : Number(object.owner !== null);
  };
  // The page around the objects has taken these.
  const counts = new Map([
    ['__docusaurus', 1],
    ['__docusaurus_skipToContent_fallback', 1],
  ]);
  function claim({ name }: ParsedObject): string {
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return count === 1 ? name : `${name}-${count}`;
  }
  const anchors = new Map(objects.toSorted((a, b) => rankOf(a) - rankOf(b)).map((object) => [object, claim(object)]));
  return objects.map((object) => anchors.get(object) ?? object.name);
}

/** An object as the code alone gives it. `owner` is an index in the file's list, or -1. */
export type ObjectRow = Omit<SpecObject, 'file' | 'owner' | 'visibility' | 'doc' | 'usage'> & { owner: number };

export function toRows(parsed: ParsedObject[], budget: FileBudget): ObjectRow[] {
  const anchors = anchorsOf(parsed);
  const indexes = new Map<ParsedObject | null, number>(parsed.map((source, index) => [source, index]));
  return parsed.map((source, index) => {
    const { kind, name, line, column, endLine, start, end, nameStart, parent, params, body } = source;
    return {
      kind,
      name,
      line,
      column,
      endLine,
      start,
      end,
      nameStart,
      parent,
      params,
      body,
      anchor: anchors[index] ?? name,
      owner: indexes.get(source.owner) ?? -1,
      undeclared: source.undeclared,
      declaration: source.declaration && limitSource(source.declaration, line, budget),
      value: source.value && limitSource(source.value, line, budget),
    };
  });
}

/** `internal` gives the indexes of the objects that a comment marks as internal. */
export function toObjects(
  file: string,
  rows: ObjectRow[],
  internal: () => Set<number>,
  docs: () => FileDocs,
): SpecObject[] {
  const objects: SpecObject[] = [];
  for (const [index, row] of rows.entries()) {
    objects.push(
      addLazyFields(
        { file, ...row, owner: objects[row.owner] ?? null },
        {
          visibility: () => visibilityOf(row.name, internal().has(index)),
          doc: () => docs().objects[index]?.doc ?? null,
          usage: () => docs().objects[index]?.usage ?? null,
        },
      ),
    );
  }
  return objects;
}
