import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchBrowser, open, startPreview } from '../support/browser.js';
import { exportHtml, FOLDER, MACRO_FILES } from '../support/html-export.js';
import { specdocServe } from '../support/serve.js';
import { CHECKOUT, makeSite, siteConfig } from '../support/site.js';

const WAIT = { timeout: 30_000 };
const FILES = {
  ...MACRO_FILES,
  'docs/index.md': [
    '# Home',
    'First run :spec-def[shutter_close], then :spec-def[park].',
    '```spec\nset_energy 9.5\n```',
    '::spec-object[cryo_goto]',
  ].join('\n\n'),
  'docs/parking.md': `# Parking\n\n${'Wait.\n\n'.repeat(40)}:::spec-def[park <motor>]\nPark a motor.\n:::\n`,
};

let site;
let browser;

beforeAll(async () => {
  site = makeSite({
    ...FILES,
    'docusaurus.config.js': siteConfig({
      baseUrl: '/bl/',
      future: { faster: true, v4: { removeLegacyPostBuildHeadAttribute: true }, experimental_router: 'hash' },
      headTags: [{ tagName: 'link', attributes: { rel: 'icon', href: 'data:,' } }],
    }),
  });
  cpSync(join(CHECKOUT, 'examples'), join(site.folder, 'macros'), { recursive: true });
  browser = await launchBrowser();
});

afterAll(async () => {
  await browser?.close();
  site?.remove();
});

/** Each way of reading gives the address of the site's one HTML file, and perhaps a server to stop. */
const WAYS = {
  async 'the export, from a disk'() {
    return { url: await exportHtml(site.folder) };
  },
  async "a user's site, from a disk"() {
    await site.build();
    cpSync(join(site.folder, 'build'), join(site.folder, 'own', FOLDER), { recursive: true });
    return { url: pathToFileURL(join(site.folder, 'own', FOLDER, 'index.html')).href };
  },
  "a user's site, from specdoc serve": () => specdocServe(join(site.folder, 'build')),
  async "a user's site, in docusaurus start"() {
    const { origin, stop } = await startPreview(site.folder);
    return { url: `${origin}/`, stop };
  },
};

const entryOf = (page, anchor: string) => page.locator(`section:has(> div > [id="${anchor}"])`);
const addressOf = (link) => link.evaluate((element) => new URL(element.getAttribute('href'), document.URL).href);

/** Waits until the element with this id is marked as the address's target, and is on the screen. */
function reaches(page, id: string) {
  return page.waitForFunction((wanted) => {
    const target = document.querySelector('[data-target]');
    const top = target?.getBoundingClientRect().top;
    return target?.id === wanted && top >= 0 && top < window.innerHeight;
  }, id);
}

describe.each(Object.entries(WAYS))('%s', (way, begin) => {
  const isExport = way.includes('export');
  const macros = isExport ? '' : '/bl/macros';
  const end = isExport ? '/' : '';
  let served;

  beforeAll(async () => {
    served = await begin();
  });
  afterAll(() => served?.stop?.());

  /** A page on which any error, or any request that leaves the site, fails the test. */
  async function visit(route: string) {
    const context = await browser.newContext({ viewport: { width: 1300, height: 400 } });
    const root = new URL('.', served.url).href;
    const faults = [];
    context.on('weberror', (error) => faults.push(error.error().message));
    context.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    context.on('request', (request) => request.url().startsWith(root) || faults.push(request.url()));
    onTestFinished(async () => {
      await context.close();
      expect(faults).toEqual([]);
    });
    const page = await context.newPage();
    await open(page, route ? `${served.url}#${route}` : served.url);
    return page;
  }

  async function openInNewTab(page, link) {
    const tab = await page.context().newPage();
    await open(tab, await addressOf(link));
    return tab;
  }

  test('search leads to a macro, its link to the source, and back, forward and reload keep the place', async () => {
    const page = await visit(macros);
    await page.getByRole('combobox', { name: 'Search the macros' }).fill('shuter_auto');
    await reaches(await openInNewTab(page, page.getByRole('option').first()), 'shutter_auto');
    await page.getByRole('combobox').press('Enter');
    await reaches(page, 'shutter_auto');

    await entryOf(page, 'shutter_auto')
      .getByRole('link', { name: /^lines/ })
      .click();
    await reaches(page, 'L39');
    await page.locator('#L41').click();
    await reaches(page, 'L41');
    expect(page.url()).toBe(`${served.url}#${macros}/-/source/shutter-mac${end}#L41`);
    await page.goBack();
    await reaches(page, 'L39');
    await page.goBack();
    await reaches(page, 'shutter_auto');
    await page.goForward();
    await page.reload();
    await reaches(page, 'L39');
    await reaches(await openInNewTab(page, page.locator('#L20')), 'L20');
    await page.locator('.spec-source a.spec-defined', { hasText: 'shutter_close' }).click();
    await reaches(page, 'shutter_close');
  });

  test('going back returns to the place from which a link was followed', async () => {
    const page = await visit(`${macros}/-/source/shutter-mac${end}`);
    const link = page.locator('.spec-source a.spec-defined', { hasText: 'shutter_auto' });
    await link.scrollIntoViewIfNeeded();
    const place = await page.evaluate('scrollY');
    expect(place).toBeGreaterThan(0);
    await link.click();
    await reaches(page, 'shutter_auto');
    await page.goBack();
    await link.waitFor();
    await expect.poll(() => page.evaluate('scrollY'), WAIT).toBe(place);
  });

  test('an entry opens its source, previews its links, and is in the contents', async () => {
    const page = await visit(`${macros}/sample/align-mac${end}`);
    await page.locator('.table-of-contents').getByRole('link', { name: 'align_sample' }).click();
    await reaches(page, 'align_sample');
    await page.getByRole('button', { name: 'Source of align_sample' }).click();
    const code = page.locator('.spec-source');
    await code.getByRole('link', { name: 'centre_on' }).first().hover();
    expect(await page.getByRole('tooltip').innerText()).toMatch(/^centre_on.*align\.mac/s);
    await reaches(await openInNewTab(page, code.locator('[data-line]').first()), 'L9');
  });

  test.runIf(isExport)('every link of every kind of page holds a whole route', async () => {
    const page = await visit('');
    for (const route of [
      '/shutter-mac/',
      '/bragg/',
      '/-/source/site-mac/',
      '/-/loading/',
      '/-/motors/',
      '/-/names/',
      '/',
    ]) {
      const title = await page.locator('h1').innerText();
      await page.goto(`${served.url}#${route}`);
      await expect.poll(() => page.locator('h1').innerText(), WAIT).not.toBe(title);
      await page.$$eval('.spec details', (folds) => folds.map((fold) => fold.setAttribute('open', '')));
      // These come later than the rest of their pages.
      if (route === '/shutter-mac/') await page.locator('.spec svg a[href]').first().waitFor();
      if (route.includes('source')) await page.locator('#L1').waitFor();
      const links = page.locator('.spec a[href]:not([download], [href^="https:"])');
      const starts = await links.evaluateAll((all) => all.map((link) => link.getAttribute('href').slice(0, 2)));
      expect([...new Set(starts)], route).toEqual(['#/']);
    }
  });

  test('a page shows its image and its mathematics, and links within itself', async () => {
    const page = await visit(`${macros}/bragg${end}`);
    await page.waitForFunction(() => document.querySelector<HTMLImageElement>('.spec img')?.naturalWidth === 40);
    expect(await page.locator('.spec img').getAttribute('alt')).toBe('<a href="/plan">');
    await page.waitForFunction(() =>
      [...document.fonts].some(({ family, status }) => family === 'KaTeX_Math' && status === 'loaded'),
    );
    await page.locator('.spec-html').getByRole('link', { name: 'The law' }).click();
    await reaches(page, 'the-law');
  });

  test.each([
    ['/latin-mac', 'Download', 'latin.mac'],
    ['/bragg', 'the table', 'table.csv'],
  ])('%s saves a download under its own name, byte for byte', async (route, label, name) => {
    const page = await visit(`${macros}${route}${end}`);
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('link', { name: label }).click(),
    ]);
    expect(download.suggestedFilename()).toBe(name);
    expect(readFileSync(await download.path())).toEqual(Buffer.from(FILES[`macros/${name}`]));
  });

  test.skipIf(isExport)("references, snippets and embeds work in the site's own pages", async () => {
    const page = await visit('/bl/');
    for (const id of ['shutter_close', 'def-park', 'set_energy']) {
      const name = id.replace('def-', '');
      await reaches(await openInNewTab(page, page.getByRole('link', { name, exact: true }).first()), id);
    }
    await page.getByRole('button', { name: 'Source of cryo_goto' }).click();
    expect(await page.locator('.spec-source').innerText()).toContain('def cryo_goto');
    const reference = page.getByRole('link', { name: 'shutter_close' }).first();
    await reference.hover();
    expect(await page.getByRole('tooltip').innerText()).toContain('Close the fast shutter');
    await reference.click();
    await reaches(page, 'shutter_close');
  });
});
