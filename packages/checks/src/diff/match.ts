// Matches each file and macro of the old tree with its counterpart in the new tree.
import { basename, posix } from 'pathe';
import { isBackup, type Project, type SourceFile, usableDefinition } from '#semantics';
import { type Pairing, pairAlike, pairEqual, pairInOrder, pairWithin, startPairing } from './pairing.js';
import { type FileUnits, identityOf, type Unit, unitsOf } from './units.js';

export interface Match {
  units: Pairing<Unit>;
  /** For each file that is in both trees, under whatever path, its version in the other. */
  partners: Map<SourceFile, SourceFile>;
  /** Whether two single files are compared, whose names then do not matter. */
  isSingleFile: boolean;
}

/** An item in a backup folder is never matched with one outside, unless a file is moved unchanged. */
type IsInBackup = (item: { file: SourceFile }) => boolean;

/** The share of their lines that two files, and two macros of different names, must have in common to be matched. */
const SAME_FILE = 0.5;
const SAME_MACRO = 0.7;
/** Many unrelated macros are as short as `'1'` or `'{}'`. */
const MIN_RENAMED_LENGTH = 5;

function isSingleFile({ files, options }: Project): boolean {
  const given = [options.path].flat();
  return given.length === 1 && files.length === 1 && basename(given[0] ?? '') === files[0]?.path;
}

const linesOf = (unit: Unit): string[] => unit.code().lines.map(({ key }) => key);
const codeOf = (unit: Unit): string => unit.code().key;

/** Of several copies, the one nearest to the root is assumed to be the original. */
function rootFirst<Item extends { file: SourceFile }>(pairing: Pairing<Item>): Pairing<Item> {
  const depthOf = ({ file }: Item): number => file.path.split('/').length;
  const sorted = (items: Item[]): Item[] => items.toSorted((a, b) => depthOf(a) - depthOf(b));
  return { ...pairing, old: sorted(pairing.old), new: sorted(pairing.new) };
}

function pairFiles(all: Pairing<FileUnits>, isInBackup: IsInBackup): Pairing<FileUnits> {
  const alike = (pairing: Pairing<FileUnits>): Pairing<FileUnits> =>
    pairAlike(
      pairing,
      ({ rest, macros }) => [...macros.map(identityOf), ...[rest, ...macros].flatMap(linesOf)],
      SAME_FILE,
    );
  const byPath = rootFirst(pairEqual(all, ({ file }) => file.path));
  const byText = pairEqual(byPath, ({ file }) => file.text || null);
  return pairWithin(byText, isInBackup, (group) =>
    alike(pairWithin(group, ({ file }) => posix.basename(file.path), alike)),
  );
}

/** Pairs definitions of one name: those with the same code, then the most alike, and then the rest in order. */
function pairNamesakes(group: Pairing<Unit>): Pairing<Unit> {
  if (group.old.length === 1 && group.new.length === 1) return pairInOrder(group);
  return pairInOrder(pairAlike(pairEqual(group, codeOf), linesOf, 0));
}

/** The last definition in a file is the one in force, so two that change places have changed. */
function pairInFile(old: FileUnits, now: FileUnits): Pairing<Unit> {
  return pairWithin(startPairing(old.macros, now.macros), identityOf, (group) =>
    group.old.length === group.new.length ? pairInOrder(group) : pairNamesakes(group),
  );
}

function hasDistinctiveCode({ file, macro }: Unit): boolean {
  const body = macro?.body ? file.text.slice(macro.body.start, macro.body.end) : '';
  return body.replace(/[\s{};]+/g, '').length >= MIN_RENAMED_LENGTH;
}

/** A macro is renamed if its code is found under another name. Across files, neither name may be in both trees. */
function pairRenamed(pairing: Pairing<Unit>, homeOf: (unit: Unit) => SourceFile, isInBoth: (name: string) => boolean) {
  const mayBeRenamed = (unit: Unit): boolean => unit.macro?.kind !== 'cdef' && hasDistinctiveCode(unit);
  // The first line of a definition is nearly the same in all macros, so it is not compared.
  const alike = (group: Pairing<Unit>): Pairing<Unit> =>
    pairAlike(
      pairEqual(group, codeOf),
      (unit) =>
        linesOf(unit)
          .slice(1)
          .filter((key) => /\w/.test(key)),
      SAME_MACRO,
    );
  const inFile = pairWithin(pairing, (unit) => (mayBeRenamed(unit) ? homeOf(unit) : null), alike);
  return pairEqual(inFile, (unit) => (mayBeRenamed(unit) && !isInBoth(unit.name) ? codeOf(unit) : null));
}

export function matchProjects(old: Project, now: Project): Match {
  const single = isSingleFile(old) && isSingleFile(now);
  const backups = new Set([old, now].flatMap((tree) => tree.files.filter(({ path }) => isBackup(tree, path))));
  const isInBackup: IsInBackup = ({ file }) => backups.has(file);
  const all = startPairing(unitsOf(old), unitsOf(now));
  const files = single ? pairInOrder(all) : pairFiles(all, isInBackup);
  const partners = new Map<SourceFile, SourceFile>();
  for (const [a, b] of files.pairs) partners.set(a.file, b.file).set(b.file, a.file);

  const inFiles = files.pairs.map(([a, b]) => pairInFile(a, b));
  const leftOver = (side: 'old' | 'new'): Unit[] => [
    ...inFiles.flatMap((pairing) => pairing[side]),
    ...files[side].flatMap(({ macros }) => macros),
  ];
  const unmoved = { pairs: inFiles.flatMap(({ pairs }) => pairs), old: leftOver('old'), new: leftOver('new') };
  const newFiles = new Map(files.pairs.map(([a, b]) => [a.file, b.file]));
  const homeOf = ({ file }: Unit): SourceFile => newFiles.get(file) ?? file;
  const isInBoth = (name: string): boolean => [old, now].every((tree) => usableDefinition(tree, name, false));
  const macros = pairWithin(rootFirst(unmoved), isInBackup, (group) =>
    pairRenamed(pairWithin(group, identityOf, pairNamesakes), homeOf, isInBoth),
  );
  const units = {
    pairs: [...macros.pairs, ...files.pairs.map(([a, b]): [Unit, Unit] => [a.rest, b.rest])],
    old: [...macros.old, ...files.old.map(({ rest }) => rest)],
    new: [...macros.new, ...files.new.map(({ rest }) => rest)],
  };
  return { units, partners, isSingleFile: single };
}
