import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadTree, makeTree } from '../../../test/support/tree.js';
import { siteOf } from '../../../test/support/views.js';
import { publishListings } from './listings.js';

const PAGE = 'macros/-/source/a-mac/index.html';
const LISTING = 'macros/-/listings/a-mac.txt';

/** Publishes one listing into a built site that holds `files`, and returns a reader of that site. */
async function publish(files, hasStaticPages = true) {
  const site = siteOf(await loadTree({ 'a.mac': 'p 1' }));
  const outDir = makeTree(files);
  const urls = { ...site.urls, router: hasStaticPages ? 'browser' : 'hash' };
  publishListings({ ...site, urls }, makeTree({ [LISTING]: "p $& $'" }), outDir);
  return (path: string) => readFileSync(join(outDir, path), 'utf8');
}

test.each([
  [PAGE, '<code data-listing>'],
  [PAGE, '<code class="mine"data-listing=true>'],
  ['macros/-/source/a-mac.html', '<code data-listing="true">'],
])('a listing goes into %s after %s', async (page, tag) => {
  const read = await publish({ [page]: `<code>x</code>${tag}</code>` });
  expect(read(page)).toBe(`<code>x</code>${tag}p $& $'</code>`);
});

test.each(['<code></code>', '<code data-listings></code>', '<pre data-listing></pre>'])(
  'a page with only %s fails the build, and names the remedy',
  async (html) => {
    await expect(publish({ [PAGE]: html })).rejects.toThrow(/"a\.mac".*no <code data-listing>.*SpecListing/);
  },
);

test('a missing page fails the build, unless the site has no static pages', async () => {
  await expect(publish({})).rejects.toThrow(/"a\.mac".*holds no page/);
  expect((await publish({}, false))(LISTING)).toBe("p $& $'");
});
