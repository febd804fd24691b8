import { posix } from 'pathe';
import { query } from '#queries';
import type { Template } from '../facts/code/templates.js';
import type { LoadSite } from '../facts/loads.js';
import type { Project } from '../model/project.js';
import { best, nearness } from '../paths/nearness.js';
import { createPathIndex } from '../paths/path-index.js';
import { fillConstants } from './constants.js';
import { filePaths } from './files.js';
import { filesAssigning } from './objects.js';
import type { LoadEdge } from './types.js';

/** How many values of `DO_DIR` in one file are tried, and how many folders of each. */
const MAX_SETTINGS = 16;
const MAX_FOLDERS = 32;

/** ESRF's macros for loading take a name without `.mac`. */
const ADDS_EXTENSION: LoadSite['command'][] = ['need', 'jdo', 'jtdo'];

/** Only the standard macros `do` and `qdo` look in `DO_DIR`; the functions under them take the path as it is. */
function searchesDoDir({ command }: LoadSite, path: string): boolean {
  return (command === 'do' || command === 'qdo') && !/^[/~]/.test(path);
}

interface Match {
  paths: string[];
  by: LoadEdge['matchedBy'];
}

/** How many segments two paths share, from their ends. */
function sharedEnding(a: string, b: string): number {
  const [left, right] = [a.split('/').reverse(), posix.normalize(b).split('/').reverse()];
  const different = left.findIndex((part, index) => part !== right[index]);
  return different < 0 ? left.length : different;
}

const pathIndex = query((project: Project) => createPathIndex(filePaths(project).map((path) => ({ path }))));

/** The files whose paths share the longest ending with `path`. */
export const pathsEndingIn = query((project: Project, path: string) =>
  pathIndex(project)(path).items.map((file) => file.path),
);

/** The files that match the folder too, and not only the path within it. */
function pathsIn(project: Project, folder: string, wanted: string): string[] {
  const full = `${folder}/${wanted}`;
  return pathsEndingIn(project, full).filter((path) => sharedEnding(path, full) > sharedEnding(path, wanted));
}

function foldersIn(project: Project, template: Template): string[] {
  return fillConstants(project, template).text.split(':', MAX_FOLDERS);
}

const doDirSettings = query((project: Project) =>
  filesAssigning(project, 'DO_DIR').flatMap(({ path, facts }) =>
    (facts.values.get('DO_DIR') ?? [])
      .filter((template) => template !== null)
      .slice(0, MAX_SETTINGS)
      .map((template) => ({ file: path, folders: foldersIn(project, template) })),
  ),
);

/** All that decides which file a load reads. `folders` is `DO_DIR`, if the code above the load sets it. */
interface Search {
  from: string;
  wanted: string;
  isAtTopLevel: boolean;
  usesDoDir: boolean;
  folders: string[] | null;
}

/** The files among `paths` that `DO_DIR` leads to, as it is set above the load, or else by the nearest files. */
function throughDoDir(project: Project, { from, wanted, folders: own }: Search, paths: string[]): string[] {
  const inForce = own
    ? [{ file: from, folders: own }]
    : best(doDirSettings(project), ({ file }) => nearness(file, from));
  const chosen = new Set<string>();
  for (const { file, folders } of inForce) {
    // Another beamline's setting says nothing about this one.
    const isForeign = (path: string): boolean =>
      nearness(file, path) > nearness(file, from) &&
      paths.some((other) => nearness(other, from) > nearness(path, from));
    for (const folder of folders) {
      const reached = pathsIn(project, folder.trim(), wanted);
      for (const path of reached) if (!isForeign(path)) chosen.add(path);
      if (reached.length > 0) break;
    }
  }
  return paths.filter((path) => chosen.has(path));
}

/** The key is a `Search` as JSON. */
const matchSearch = query((project: Project, key: string): Match => {
  const search = JSON.parse(key) as Search;
  const { from, wanted } = search;
  let paths = pathsEndingIn(project, wanted);
  // At top level, a file that loads a file of its own name does not mean itself.
  if (search.isAtTopLevel && (paths.length > 1 || wanted.includes('/'))) paths = paths.filter((path) => path !== from);
  if (paths.length < 2) return { paths, by: 'path' };
  const viaDoDir = search.usesDoDir ? throughDoDir(project, search, paths) : [];
  if (viaDoDir.length === 1) return { paths: viaDoDir, by: 'DO_DIR' };
  const folder = posix.dirname(from);
  const beside = posix.join(folder, wanted);
  const nearest = best(
    viaDoDir.length > 0 ? viaDoDir : paths,
    (path) => nearness(path, from) + Number(path === beside || posix.dirname(path) === folder),
  );
  return { paths: nearest, by: 'nearness' };
});

function match(project: Project, from: string, site: LoadSite, known: string): Match {
  const wanted = ADDS_EXTENSION.includes(site.command) && !/\.mac$/i.test(known) ? `${known}.mac` : known;
  const folders = site.folders && foldersIn(project, site.folders);
  const search: Search = { from, wanted, isAtTopLevel: !site.macro, usesDoDir: searchesDoDir(site, wanted), folders };
  return matchSearch(project, JSON.stringify(search));
}

/** Finds the file that a load in `file` reads. */
export function toLoadEdge(project: Project, file: string, site: LoadSite): LoadEdge {
  const { line, macro, command, path, argument, isConditional, readAt, through } = site;
  const from = site.from && fillConstants(project, site.from);
  const { text, isKnown, suffix } = fillConstants(project, path);
  // Under an unknown folder, the rest of the path still identifies the file.
  const known = isKnown ? text.trim() : suffix.slice(suffix.includes('/') ? suffix.indexOf('/') : suffix.length);
  const computed = /(?:^|\/)\.?$/.test(known);
  const { paths, by } = computed ? { paths: [], by: null } : match(project, file, site, known);
  const target = paths.length === 1 ? (paths[0] ?? null) : null;
  return {
    file,
    line,
    macro,
    command,
    path: text,
    target,
    candidates: target ? [] : paths,
    computed,
    matchedBy: target ? by : null,
    isConditional,
    argument,
    from: from && { text: from.text.trim(), isKnown: from.isKnown },
    readAt,
    through,
  };
}
