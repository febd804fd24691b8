// Joins what the parser found of each object with what its comments say.

import { type CommentReader, type ReadContext, tagsOf } from '#docs';
import type { ParsedObject } from '#parser';
import type { AddFields } from '#queries';
import { isDefinition, isMacroKind, limitSource, type SpecObject, type Visibility } from '#semantics';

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

export function toObjects(
  parsed: ParsedObject[],
  { tagged, docs }: CommentReader,
  context: ReadContext,
  addFields: AddFields,
): SpecObject[] {
  const anchors = anchorsOf(parsed);
  const made = new Map<ParsedObject, SpecObject>();
  return parsed.map((source, index) => {
    const { kind, name, line, column, endLine, start, end, nameStart, parent, params, body } = source;
    const code = {
      kind,
      name,
      file: context.path,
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
      owner: (source.owner && made.get(source.owner)) ?? null,
      undeclared: source.undeclared,
      declaration: source.declaration && limitSource(source.declaration, line, context),
      value: source.value && limitSource(source.value, line, context),
    };
    const object: SpecObject = addFields(code, {
      visibility: () => visibilityOf(name, tagsOf(tagged(), source)?.internal ?? false),
      doc: () => docs().objects[index]?.doc ?? null,
      usage: () => docs().objects[index]?.usage ?? null,
    });
    if (isMacroKind(kind)) made.set(source, object);
    return object;
  });
}
