import { posix } from 'pathe';
import type { Template } from '../facts/code/templates.js';
import type { LoadSite } from '../facts/loads.js';
import type { SourceFile } from '../model/source-file.js';
import { best, nearness } from '../paths/nearness.js';
import { createPathIndex } from '../paths/path-index.js';
import type { ConstantResolver } from './constants.js';
import type { LoadEdge } from './types.js';

export type LoadResolver = (file: string, site: LoadSite) => LoadEdge;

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

export function createLoadResolver(files: SourceFile[], { fill }: ConstantResolver): LoadResolver {
  const index = createPathIndex(files);
  const found = new Map<string, string[]>();
  function lookUp(path: string): string[] {
    const paths = found.get(path) ?? index(path).items.map((file) => file.path);
    found.set(path, paths);
    return paths;
  }
  /** The files that the folder matches too, and not only the path within it. */
  function lookUpIn(folder: string, wanted: string): string[] {
    const full = `${folder}/${wanted}`;
    const key = `${folder}\0${wanted}`;
    const paths =
      found.get(key) ?? lookUp(full).filter((path) => sharedEnding(path, full) > sharedEnding(path, wanted));
    found.set(key, paths);
    return paths;
  }
  const foldersIn = (template: Template): string[] => fill(template).text.split(':', MAX_FOLDERS);
  const settings = files.flatMap(({ path, facts }) =>
    (facts.values.get('DO_DIR') ?? [])
      .filter((template) => template !== null)
      .slice(0, MAX_SETTINGS)
      .map((template) => ({ file: path, folders: foldersIn(template) })),
  );

  /** The files that `DO_DIR` leads to, as it is set above the load, or else by the nearest files. */
  function throughDoDir(from: string, site: LoadSite, wanted: string, paths: string[]): string[] {
    const inForce = site.folders
      ? [{ file: from, folders: foldersIn(site.folders) }]
      : best(settings, ({ file }) => nearness(file, from));
    const chosen = new Set<string>();
    for (const { file, folders } of inForce) {
      for (const folder of folders) {
        const reached = lookUpIn(folder.trim(), wanted);
        // Another beamline's setting says nothing about this one.
        const isForeign = (path: string): boolean =>
          nearness(file, path) > nearness(file, from) &&
          paths.some((own) => nearness(own, from) > nearness(path, from));
        for (const path of reached) if (!isForeign(path)) chosen.add(path);
        if (reached.length > 0) break;
      }
    }
    return paths.filter((path) => chosen.has(path));
  }

  function match(from: string, site: LoadSite, wanted: string): Match {
    let paths = lookUp(wanted);
    // At top level, a file that names a namesake does not mean itself.
    if (!site.macro && (paths.length > 1 || wanted.includes('/'))) paths = paths.filter((path) => path !== from);
    if (paths.length < 2) return { paths, by: 'path' };
    const viaDoDir = searchesDoDir(site, wanted) ? throughDoDir(from, site, wanted, paths) : [];
    if (viaDoDir.length === 1) return { paths: viaDoDir, by: 'DO_DIR' };
    const tied = viaDoDir.length > 0 ? viaDoDir : paths;
    const folder = posix.dirname(from);
    const beside = posix.join(folder, wanted);
    const nearest = best(
      tied,
      (path) => nearness(path, from) + Number(path === beside || posix.dirname(path) === folder),
    );
    return { paths: nearest, by: 'nearness' };
  }

  const matches = new Map<string, Match>();
  function matchOnce(from: string, site: LoadSite, wanted: string): Match {
    const key = [
      from,
      wanted,
      site.command,
      site.macro === null,
      site.folders ? `=${fill(site.folders).text}` : '',
    ].join('\0');
    const made = matches.get(key) ?? match(from, site, wanted);
    matches.set(key, made);
    return made;
  }

  return (file, site) => {
    const { line, macro, command, path, argument, isConditional, readAt, through } = site;
    const from = site.from && fill(site.from);
    const { text, isKnown, suffix } = fill(path);
    // Under an unknown folder, the rest of the path still tells the file.
    const known = isKnown ? text.trim() : suffix.slice(suffix.includes('/') ? suffix.indexOf('/') : suffix.length);
    const computed = /(?:^|\/)\.?$/.test(known);
    const needsExtension = ADDS_EXTENSION.includes(command) && !/\.mac$/i.test(known);
    const { paths, by } = computed
      ? { paths: [], by: null }
      : matchOnce(file, site, needsExtension ? `${known}.mac` : known);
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
  };
}
