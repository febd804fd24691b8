import { posix } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { allDeclarations, fileRelations } from '#render';
import {
  findChangedReach,
  listedDevices,
  neighboursOf,
  type Place,
  type SourceFile,
  type SpecObject,
} from '#semantics';
import type { Site } from './site.js';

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

interface DeviceLink {
  name: string;
  old: string | null;
  now: string | null;
}

/** The names of the motors, counters, PVs and other devices of either state, each with its address in both. */
function deviceLinks(before: Site, after: Site): DeviceLink[] {
  return [before, after]
    .flatMap(({ project }) => listedDevices(project))
    .map(({ kind, name }) => ({ name, old: before.urls.device(kind, name), now: after.urls.device(kind, name) }));
}

/** The words in names, PVs and file names that link to another place in `after` than they did in `before`. */
function wordsWithChangedLinks(before: Site, after: Site, devices: DeviceLink[]): Set<string> {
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
    (name) =>
      !sameItems(old.get(name), now.get(name), isSame) ||
      !isDeepStrictEqual(meaning(before, name), meaning(after, name)),
  );
  const paths = [before, after]
    .flatMap(({ project }) => project.files)
    .filter(({ path }) => before.layout.routes.has(path) !== after.layout.routes.has(path));
  return new Set([
    ...names,
    ...devices.filter(({ old, now }) => old !== now).flatMap(({ name }) => wordsIn(name)),
    ...paths.flatMap(({ path }) => wordsIn(posix.parse(path).name)),
  ]);
}

/**
 * The names whose entries now say something else about other files: who uses them, where else they are defined, or
 * which pages mention them. `relinked` are the words whose links have changed.
 */
function namesWithChangedUsers(before: Site, after: Site, relinked: Set<string>): Set<string> {
  const isSameMacro = (a: SpecObject, b: SpecObject): boolean =>
    !relinked.has(a.name) &&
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
    isDeepStrictEqual(winner(old, name), winner(now, name)) &&
    isDeepStrictEqual(before.mentions.get(name), after.mentions.get(name));
  return new Set([...after.resolver.definitions].filter((entry) => !isUnchanged(entry)).map(([name]) => name));
}

/** What any page may link to, besides the names that the tree defines. */
function otherLinkTargets({ project, declarations, externals }: Site): unknown[] {
  const declared = allDeclarations(project, declarations);
  return [
    project.hardware,
    externals,
    declared.map(({ kind, name, source, anchor, url }) => [kind, name, source, anchor, url]),
  ];
}

/**
 * Tells which files' pages may differ between two states of a live preview, so that a save does not write a
 * thousand pages again. It may say so needlessly, but must never miss one: whatever a page shows of other files needs a
 * clause here. Comparing the pages' whole content would need none, but takes several times as long.
 */
export function findStaleFiles(before: Site, after: Site): (file: SourceFile) => boolean {
  const hasMovedRoute = [...after.layout.routes].some(
    ([path, route]) => (before.layout.routes.get(path) ?? route) !== route,
  );
  const devices = deviceLinks(before, after);
  // A page may link to a device that only a macro in another file names.
  const hasMovedDevice = devices.some(({ old, now }) => old && now && old !== now);
  if (hasMovedRoute || hasMovedDevice || !isDeepStrictEqual(otherLinkTargets(before), otherLinkTargets(after)))
    return () => true;

  const [old, now] = [before.project.analysis, after.project.analysis];
  const relinked = wordsWithChangedLinks(before, after, devices);
  const changedNames = namesWithChangedUsers(before, after, relinked);
  const [holdsRelinked, holdsChangedName] = [holdsAny(relinked), holdsAny(changedNames)];
  const changedReach = findChangedReach(old, now);
  return (file) =>
    !old.uses.has(file) ||
    changedReach.has(file.path) ||
    file.contents.embeds.length > 0 ||
    file.contents.references.some(
      ({ node }) => node.file !== undefined || ['file', 'page', 'label'].includes(node.kind),
    ) ||
    holdsRelinked(file) ||
    file.objects.some(
      (object) => changedNames.has(object.name) || !isDeepStrictEqual(old.uses.get(object), now.uses.get(object)),
    ) ||
    !isDeepStrictEqual(old.uses.get(file), now.uses.get(file)) ||
    !isDeepStrictEqual(fileRelations(before, file), fileRelations(after, file)) ||
    (holdsChangedName(file) &&
      file.objects.some(
        (object) => !isDeepStrictEqual(neighboursOf(before.project, object), neighboursOf(after.project, object)),
      ));
}
