// Tells whether a file's page is still up to date in a later state of the live preview.
import { createResolver } from '#docs';
import { isSame, memoize, track, type Validator } from '#queries';
import type { SourceFile } from '#semantics';
import type { Site } from './site.js';

export interface PageOrigin {
  file: SourceFile;
  isUpToDate(site: Site): boolean;
}

/** What a page may show that does not come from the queries: the addresses of pages, and names from outside the tree. */
const surroundingsOf = memoize(({ layout, declarations, externals, project }: Site) => ({
  routes: layout.routes,
  others: [
    externals,
    declarations.map(({ kind, name, source, anchor, url }) => [kind, name, source, anchor, url]),
    project.pages.map(({ path }) => path),
  ],
}));

type Surroundings = ReturnType<typeof surroundingsOf>;

/** A file that comes or goes changes no other's address, unless their names differ only slightly. */
const comparerFor = memoize((now: Surroundings) =>
  memoize((old: Surroundings) => ({
    isSame:
      isSame(old.others, now.others) &&
      [...now.routes].every(([path, route]) => (old.routes.get(path) ?? route) === route),
  })),
);

function mentionsOf({ mentions }: Site, { objects }: SourceFile): unknown[] {
  return objects.flatMap(({ name }) => (mentions.has(name) ? [name, mentions.get(name)] : []));
}

/** It holds no part of the site, which may be large and soon out of date. */
function toOrigin(file: SourceFile, isValid: Validator, surroundings: Surroundings, mentions: unknown[]): PageOrigin {
  return {
    file,
    isUpToDate: (site) =>
      comparerFor(surroundingsOf(site))(surroundings).isSame &&
      isSame(mentions, mentionsOf(site, file)) &&
      isValid(site.project),
  };
}

/** Makes a file's page, and records the queries that it asks. */
export function trackPage<Value>(
  site: Site,
  file: SourceFile,
  make: (site: Site) => Value,
): { value: Value; origin: PageOrigin } {
  const { project, declarations, externals } = site;
  // A context and its resolver remember answers. With those of an earlier page, this one would not ask the queries.
  const own = { ...site, resolver: createResolver(project, { declarations, externals }) };
  const { value, isValid } = track(project, () => make(own));
  return { value, origin: toOrigin(file, isValid, surroundingsOf(site), mentionsOf(site, file)) };
}
