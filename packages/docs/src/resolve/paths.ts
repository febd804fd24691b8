import { posix } from 'pathe';
import { groupBy, query } from '#queries';
import {
  allFolders,
  createPathIndex,
  type Folder,
  fileAt,
  filePaths,
  folderOf,
  matchGlobs,
  type Project,
  type ProsePage,
  type SourceFile,
} from '#semantics';
import type { Scope, Target } from './types.js';

/** Each finder returns all that the path may mean; a reference needs exactly one. */
export interface PathFinders {
  files(target: string, scope: Scope): SourceFile[];
  folders(target: string, scope: Scope): Folder[];
  pages(target: string, scope: Scope): ProsePage[];
  label(name: string, scope: Scope): Target | null;
  labels(): string[];
}

const SPHINX_INDEXES = ['genindex', 'modindex', 'search'];

function beside(target: string, { source = '' }: Scope): string {
  const path = target.trim().replaceAll('\\', '/').normalize('NFC');
  return posix.join(path.startsWith('/') ? '.' : folderOf(source), path).replace(/^\.$|^\.\/$|\/$/g, '');
}

/** Tries the path from the referring file, then from the root, then as the ending of a path. */
function finder<Item extends { path: string }>(items: Item[]): (target: string, scope: Scope) => Item[] {
  const byPath = new Map(items.map((item) => [item.path, item]));
  const byEnding = createPathIndex(items);
  return (target, scope) => {
    const exact = byPath.get(beside(target, scope)) ?? byPath.get(beside(target, {}));
    if (exact) return [exact];
    const { items: matches, whole } = byEnding(target);
    // A path that climbs out of the tree, or starts at another machine's root, can only be matched by its ending.
    return whole || /^(?:\.\.|[/~])/.test(target) ? matches : [];
  };
}

const fileFinder = query((project: Project) => finder(filePaths(project).map((path) => ({ path }))));
const pageFinder = query(({ pages }: Project) => finder(pages));
const folderFinder = query(({ root }: Project) => finder(allFolders(root)));

const labelsOf = query(({ pages }: Project) =>
  groupBy(
    pages.flatMap((page) => page.labels.map((label) => ({ ...label, page }))),
    ({ name }) => name,
  ),
);

export function indexPaths(project: Project): PathFinders {
  function pages(target: string, scope: Scope): ProsePage[] {
    if (!/[*?]/.test(target)) {
      return (
        [`${target}.rst`, `${target}.md`, target]
          .map((path) => pageFinder(project)(path, scope))
          .find((found) => found.length > 0) ?? []
      );
    }
    const matches = matchGlobs([beside(target, scope)]);
    return project.pages.filter(({ path }) => path !== scope.source && matches(path.replace(/\.\w+$/, '')));
  }

  function label(name: string, scope: Scope): Target | null {
    const key = name.trim().toLowerCase().replace(/\s+/g, ' ');
    // A tree may hold several Sphinx projects, so the nearest label wins.
    const nearness = ({ page }: { page: ProsePage }): number =>
      Number(page.path === scope.source) + Number(folderOf(page.path) === folderOf(scope.source ?? ''));
    const [found] =
      labelsOf(project)
        .get(key)
        ?.toSorted((a, b) => nearness(b) - nearness(a)) ?? [];
    if (found) return { type: 'page', page: found.page, anchor: found.anchor, title: found.title ?? name };
    return SPHINX_INDEXES.includes(key) ? { type: 'index' } : null;
  }

  return {
    files: (target, scope) => fileFinder(project)(target, scope).flatMap(({ path }) => fileAt(project, path) ?? []),
    folders: (target, scope) => folderFinder(project)(target, scope),
    pages,
    label,
    labels: () => [...labelsOf(project).keys()],
  };
}
