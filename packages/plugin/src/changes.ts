import { posix } from 'node:path';
import { neighboursOf, type Place, type SourceFile, type SpecObject } from '#model';
import { allDeclarations, fileRelationsOf } from '#render';
import type { Site } from './site.js';

/** Deep equality for plain data. Node's own is ten times slower, and this runs over the whole tree at every save. */
function same(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  if (Array.isArray(a)) return Array.isArray(b) && sameItems(a, b, same);
  for (const key in a) if (!same(Reflect.get(a, key), Reflect.get(b, key))) return false;
  for (const key in b) if (!(key in a)) return false;
  return true;
}

function sameItems<Item>(a: Item[] | undefined, b: Item[] | undefined, isSame: (a: Item, b: Item) => boolean): boolean {
  if (!a || !b) return a === b;
  return a.length === b.length && a.every((item, index) => isSame(item, b[index] as Item));
}

function wordsIn(text: string): string[] {
  return text.match(/\w+/g) ?? [];
}

/** Past this many changed words, nearly every file holds one. */
const MAX_WORDS = 500;

/** Whether a file's text holds one of the words, which is so wherever its code or comments can link to one. */
function holdsAny(words: Set<string>): (file: SourceFile) => boolean {
  if (words.size === 0 || words.size > MAX_WORDS) return () => words.size > 0;
  // In a string, a word may follow an escape such as \n directly.
  const pattern = new RegExp(String.raw`(?:\b|\\.)(?:${[...words].join('|')})\b`);
  return ({ text }) => pattern.test(text);
}

/** The words that link elsewhere than they did. */
function relinked(before: Site, after: Site): Set<string> {
  const isSame = (a: SpecObject, b: SpecObject): boolean =>
    a === b ||
    (a.kind === b.kind &&
      a.file === b.file &&
      a.undeclared === b.undeclared &&
      before.urls.object(a) === after.urls.object(b));
  const meaning = ({ project, urls }: Site, name: string): unknown[] => {
    const { macros, mnemonics, globals } = project.analysis.names;
    return [macros.get(name), mnemonics.has(name), globals.has(name), urls.chain(name), urls.definitions(name)];
  };
  const [old, now] = [before.resolver.definitions, after.resolver.definitions];
  const names = [...new Set([...old.keys(), ...now.keys()])].filter(
    (name) => !sameItems(old.get(name), now.get(name), isSame) || !same(meaning(before, name), meaning(after, name)),
  );
  const pvs = [before, after]
    .flatMap(({ project }) => project.analysis.pvs)
    .filter(({ name }) => before.urls.pv(name) !== after.urls.pv(name));
  const paths = [before, after]
    .flatMap(({ project }) => project.files)
    .filter(({ path }) => before.layout.routes.has(path) !== after.layout.routes.has(path));
  return new Set([
    ...names,
    ...pvs.flatMap(({ name }) => wordsIn(name)),
    ...paths.flatMap(({ path }) => wordsIn(posix.parse(path).name)),
  ]);
}

/** The names whose own entries have changed: who uses them, and where else they are defined. */
function reused(before: Site, after: Site, moved: Set<string>): Set<string> {
  const isSameMacro = (a: SpecObject, b: SpecObject): boolean =>
    !moved.has(a.name) &&
    (a === b || (a.name === b.name && a.anchor === b.anchor && a.parent === b.parent && !a.params === !b.params));
  const isSamePlace = (a: Place, b: Place): boolean =>
    a.file === b.file &&
    (a.macro && b.macro ? isSameMacro(a.macro, b.macro) : a.macro === b.macro && a.line === b.line);
  const [old, now] = [before.project.analysis, after.project.analysis];
  const winner = ({ winners }: typeof old, name: string): unknown[] => {
    const { object, doubt } = winners.get(name) ?? {};
    return [object?.file, object?.line, doubt];
  };
  const isUnchanged = ([name, objects]: [string, SpecObject[]]): boolean =>
    (['callers', 'readers', 'writers'] as const).every((use) =>
      sameItems(old[use].get(name), now[use].get(name), isSamePlace),
    ) &&
    sameItems(before.resolver.definitions.get(name), objects, (a, b) => a.line === b.line && a.parent === b.parent) &&
    same(winner(old, name), winner(now, name)) &&
    same(before.mentions.get(name), after.mentions.get(name));
  return new Set([...after.resolver.definitions].filter((entry) => !isUnchanged(entry)).map(([name]) => name));
}

/** What any page may link to, besides the names that the tree defines. */
function surroundings({ project, declarations, externals }: Site): unknown[] {
  const declared = allDeclarations(project, declarations);
  return [externals, declared.map(({ kind, name, source, anchor, url }) => [kind, name, source, anchor, url])];
}

/**
 * Tells which files' pages may differ between two states of a live preview, so that a save does not lay out a
 * thousand files again. It may say so needlessly, but must never miss one.
 */
export function findStaleFiles(before: Site, after: Site): (file: SourceFile) => boolean {
  const hasMovedRoute = [...after.layout.routes].some(
    ([path, route]) => (before.layout.routes.get(path) ?? route) !== route,
  );
  if (hasMovedRoute || !same(surroundings(before), surroundings(after))) return () => true;

  const [old, now] = [before.project.analysis, after.project.analysis];
  const moved = relinked(before, after);
  const touched = reused(before, after, moved);
  const [holdsMoved, holdsTouched] = [holdsAny(moved), holdsAny(touched)];
  return (file) =>
    !old.uses.has(file) ||
    file.contents.embeds.length > 0 ||
    file.contents.references.some(
      ({ node }) => node.file !== undefined || ['file', 'page', 'label'].includes(node.kind),
    ) ||
    holdsMoved(file) ||
    file.objects.some((object) => touched.has(object.name) || !same(old.uses.get(object), now.uses.get(object))) ||
    !same(old.uses.get(file), now.uses.get(file)) ||
    !same(fileRelationsOf(before, file), fileRelationsOf(after, file)) ||
    (holdsTouched(file) &&
      file.objects.some((object) => !same(neighboursOf(before.project, object), neighboursOf(after.project, object))));
}
