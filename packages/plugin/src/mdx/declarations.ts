import { siteSource } from '#docs';
import type { Declaration } from '#semantics';
import type { Page } from './pages.js';
import type { MarkdownFile } from './sources.js';

/** A declaration on one page. A partial's declaration is on every page that imports it, and counts as the page's own. */
export interface PageDeclaration {
  page: Page;
  declaration: Declaration;
}

/** In the order of `pages`, which is that of preference. */
export function declarationsOnPages(pages: Page[], sources: Map<string, MarkdownFile>): PageDeclaration[] {
  const onPage = new Map(pages.map((page): [Page, PageDeclaration[]] => [page, []]));
  const imported: PageDeclaration[] = [];
  for (const { path, scan, pages: shownOn } of sources.values()) {
    for (const page of shownOn) {
      // A page that another imports stays the home of its declarations.
      const list = page.source !== path && shownOn[0]?.source === path ? imported : onPage.get(page);
      for (const { body: _, ...declaration } of scan.declarations) {
        list?.push({ page, declaration: { ...declaration, source: siteSource(page.source), url: page.url } });
      }
    }
  }
  return [...onPage.values(), imported].flat();
}

/**
 * The declarations that go with today's macros, or with those of a `frozen` version. That has its own pages' first, and
 * also those of the pages that were not frozen with it, such as the blog's.
 */
export function declarationsFor(
  frozen: string | undefined,
  pages: Page[],
  onPages: PageDeclaration[],
): PageDeclaration[] {
  const today = onPages.filter(({ page }) => page.frozen === undefined);
  if (frozen === undefined) return today;
  const frozenPlugins = new Set(pages.filter((page) => page.frozen === frozen).map(({ version }) => version?.plugin));
  return [
    ...onPages.filter(({ page }) => page.frozen === frozen),
    ...today.filter(({ page }) => !frozenPlugins.has(page.version?.plugin)),
  ];
}

/** What search, the inventory and the macro pages may lead to: each once, and nothing on an unlisted page. */
export function publicDeclarations(onPages: PageDeclaration[]): Declaration[] {
  const byName = new Map<string, Declaration>();
  for (const { page, declaration } of onPages) {
    const key = `${declaration.kind} ${declaration.name}`;
    if (!page.isUnlisted && !byName.has(key)) byName.set(key, declaration);
  }
  return [...byName.values()];
}

/** The same declarations, with those of one version of the docs first. */
export function ownVersionFirst(version: string | undefined, onPages: PageDeclaration[]): Declaration[] {
  const rank = ({ page }: PageDeclaration): number => Number(version === undefined || page.version?.key !== version);
  return onPages.toSorted((a, b) => rank(a) - rank(b)).map(({ declaration }) => declaration);
}
