import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Site } from './site.js';

// Source listings are half of a site's bytes. They pass by the bundler, React and the HTML minifier, which would
// take a fifth of the build over them: each is a file of its own, which its page fetches within the app, and which
// is put into the page's static HTML once that is written.

const PLACE = /<code data-listing[^>]*>/;

/** Copies each listing from the folder `from` to the built site, and into its page. */
export function publishListings({ project, urls }: Site, from: string, outDir: string): void {
  for (const { path } of project.files) {
    const inside = urls.listing(path).slice(urls.siteRoot.length);
    const listing = readFileSync(join(from, inside), 'utf8');
    mkdirSync(dirname(join(outDir, inside)), { recursive: true });
    writeFileSync(join(outDir, inside), listing);

    const route = join(outDir, urls.source(path).slice(urls.siteRoot.length));
    const page = [join(route, 'index.html'), `${route}.html`].find(existsSync);
    if (!page) continue;
    // Other plugins read the pages meanwhile, and must never find half of one.
    writeFileSync(
      `${page}.new`,
      readFileSync(page, 'utf8').replace(PLACE, (tag) => tag + listing),
    );
    renameSync(`${page}.new`, page);
  }
}
