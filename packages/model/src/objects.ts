import type { ObjectKind, ParsedObject } from '#parser';
import type { ObjectDocs } from './comments/index.js';
import type { ModelOptions } from './options.js';
import { compareNames } from './sorting.js';
import type { SourceFile, SpecObject, Visibility } from './types.js';

export function isMacroKind(kind: ObjectKind): boolean {
  return kind === 'def' || kind === 'rdef' || kind === 'cdef';
}

function visibilityOf(name: string, internal: boolean): Visibility {
  if (name.startsWith('__')) return 'anonymous';
  return internal || name.startsWith('_') ? 'hidden' : 'public';
}

export function isShown({ visibility }: SpecObject, options: ModelOptions): boolean {
  return visibility === 'public' || (options.showHidden && (visibility === 'hidden' || options.showAnonymous));
}

/** The objects that a file's documentation shows, in the order that the options ask for. */
export function shownObjects(file: SourceFile, options: ModelOptions): SpecObject[] {
  const shown = file.objects.filter((object) => isShown(object, options));
  return options.order === 'alphabetical' ? shown.sort((a, b) => compareNames(a.name, b.name)) : shown;
}

/** The name as it is written in use: `name`, `name()` or `name[]`. */
export function displayName({ name, params, declaration }: SpecObject): string {
  if (params) return `${name}()`;
  return declaration?.endsWith(']') ? `${name}[]` : name;
}

/** How to call a macro, or how a variable is declared, on one line. */
export function signatureOf(object: SpecObject): string {
  if (object.params) return `${object.name}(${object.params.join(', ')})`;
  return object.usage?.lines[0] ?? object.declaration ?? object.name;
}

/** The bare name goes to the first macro at top level, or else to the first object; the others count on from 2. */
function anchorsOf(objects: ParsedObject[]): string[] {
  const isMain = ({ kind, owner }: ParsedObject): boolean => !owner && (kind === 'def' || kind === 'rdef');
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
  const main = objects.map((object) => (isMain(object) ? claim(object) : null));
  return objects.map((object, index) => main[index] ?? claim(object));
}

export function toObjects(file: string, parsed: ParsedObject[], docs: ObjectDocs[]): SpecObject[] {
  const anchors = anchorsOf(parsed);
  const made = new Map<ParsedObject, SpecObject>();
  return parsed.map((source, index) => {
    const { kind, name, line, column, endLine, start, end, nameStart, parent, params, body } = source;
    const object: SpecObject = {
      kind,
      name,
      file,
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
      visibility: visibilityOf(name, docs[index]?.internal ?? false),
      doc: docs[index]?.doc ?? null,
      usage: docs[index]?.usage ?? null,
      undeclared: source.undeclared,
      declaration: source.declaration,
      value: source.value,
    };
    if (isMacroKind(kind)) made.set(source, object);
    return object;
  });
}
