import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { PLUGIN_NAME } from './name.js';
import type { Site } from './site.js';
import { toScript } from './static-files.js';

// Source listings are half of a site's bytes, and the bundler, React and the HTML minifier would spend a fifth of the
// build on them. So each is a file of its own: its page fetches it within the app, and the build puts it into the
// page's static HTML once that is written.

/** The opening tag of the empty element that the theme's SpecListing leaves for the listing. */
const MARKER = /<code\s(?:[^<>]*[\s"'])?data-listing(?=[\s=>])[^<>]*>/;

/** `routes` are the places where the page may lie, as files without an extension or as folders. */
function insertListing(routes: string[], listing: string, path: string): void {
  const failure = `${PLUGIN_NAME}: the source of "${path}" cannot be put into its page`;
  const page = routes.flatMap((route) => [join(route, 'index.html'), `${route}.html`]).find(existsSync);
  if (!page) {
    throw new Error(
      `${failure}, because the build holds no page at ${routes[0]}. Check for a plugin that moves pages.`,
    );
  }
  const html = readFileSync(page, 'utf8');
  if (!MARKER.test(html)) {
    throw new Error(
      `${failure}, because ${page} has no <code data-listing> element. A swizzled SpecListing or SpecSourcePage must keep it.`,
    );
  }
  // Other plugins read the pages meanwhile, and must never find half of one.
  writeFileSync(
    `${page}.new`,
    html.replace(MARKER, (tag) => tag + listing),
  );
  renameSync(`${page}.new`, page);
}

/**
 * Copies each listing from the folder `from` to the built site, and into its page. Under Docusaurus's hash router a
 * site has no static pages, and gets each listing as a script too.
 */
export function publishListings({ project, urls }: Site, from: string, outDir: string): void {
  const inSite = (url: string): string => url.slice(urls.siteRoot.length);
  for (const { path } of project.files) {
    const name = inSite(urls.listing(path));
    const listing = readFileSync(join(from, name), 'utf8');
    mkdirSync(dirname(join(outDir, name)), { recursive: true });
    writeFileSync(join(outDir, name), listing);
    // Docusaurus reads the base URL as a pattern. If that holds a "+", it stays in the pages' paths.
    const routes = [inSite(urls.source(path)), urls.source(path)].map((route) => join(outDir, route));
    if (urls.router === 'browser') insertListing(routes, listing, path);
    else writeFileSync(join(outDir, `${name}.js`), toScript(listing));
  }
}
