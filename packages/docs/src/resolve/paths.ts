import { posix } from 'pathe';
import { groupBy } from '#queries';
import {
  allFolders,
  createPathIndex,
  type Folder,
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
  labels: string[];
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
    // A path that climbs out of the tree, or starts at another machine's root, can only be told by its ending.
    return whole || /^(?:\.\.|[/~])/.test(target) ? matches : [];
  };
}

export function indexPaths(project: Project): PathFinders {
  const findPage = finder(project.pages);
  const labels = groupBy(
    project.pages.flatMap((page) => page.labels.map((label) => ({ ...label, page }))),
    ({ name }) => name,
  );

  function pages(target: string, scope: Scope): ProsePage[] {
    if (!/[*?]/.test(target)) {
      return (
        [`${target}.rst`, `${target}.md`, target]
          .map((path) => findPage(path, scope))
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
    const [found] = labels.get(key)?.toSorted((a, b) => nearness(b) - nearness(a)) ?? [];
    if (found) return { type: 'page', page: found.page, anchor: found.anchor, title: found.title ?? name };
    return SPHINX_INDEXES.includes(key) ? { type: 'index' } : null;
  }

  return {
    files: finder(project.files),
    folders: finder(allFolders(project.root)),
    pages,
    label,
    labels: [...labels.keys()],
  };
}
