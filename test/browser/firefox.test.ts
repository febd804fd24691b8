// Each browser has its own rules for a page that is opened from a disk, and Firefox is the usual one on Linux.
// Playwright drives only its own build of Firefox, so these tests use Puppeteer.
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launch } from 'puppeteer-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { findBrowser } from '../../dist/cli/src/write/pdf.js';
import { makeFolder } from '../support/folder.js';
import { SPECDOC } from '../support/serve.js';
import { CHECKOUT, run } from '../support/site.js';

const WAIT = { timeout: 30_000 };
const OUT = 'beam line #9, 100% détecteur';
const LATIN = Buffer.from("# 1.54 \xc5\r\ndef wavelength ''\r\n", 'latin1');

let folder;
let browser;

beforeAll(async () => {
  folder = makeFolder({
    'macros/latin.mac': LATIN,
    'macros/bragg.rst': 'Bragg\n=====\n\n.. image:: plan.svg\n\n.. math:: n \\lambda = 2 d \\sin\\theta\n',
    'macros/plan.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="30"/>',
  });
  cpSync(join(CHECKOUT, 'examples'), join(folder, 'macros'), { recursive: true });
  mkdirSync(join(folder, 'saved'));
  const args = [SPECDOC, 'export', 'macros', '--format', 'html', '--out', OUT];
  const { code, output } = await run(process.execPath, args, folder);
  expect(code, output).toBe(0);
  browser = await launch({
    browser: 'firefox',
    executablePath: findBrowser('firefox'),
    extraPrefsFirefox: {
      // Firefox's default. Puppeteer would let a page read the disk.
      'security.fileuri.strict_origin_policy': true,
      'browser.download.folderList': 2,
      'browser.download.dir': join(folder, 'saved'),
    },
  });
});

afterAll(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true, force: true });
});

const addressOf = (route: string) => `${pathToFileURL(join(folder, OUT, 'index.html')).href}#${route}`;

/** A page of the export, on which any uncaught error fails the test. */
async function visit(route: string) {
  const page = await browser.newPage();
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(addressOf(route));
  await page.waitForSelector('html[data-has-hydrated="true"]');
  return page;
}

test('a page may not read the other files of its folder, as for a reader', async () => {
  expect(existsSync(join(folder, OUT, 'objects.inv'))).toBe(true);
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  await page.goto(addressOf('/'));
  await expect(page.evaluate(() => fetch('./objects.inv').then(({ ok }) => ok))).rejects.toThrow('NetworkError');
});

test('search leads to a macro, and its link to the source', async () => {
  const page = await visit('/');
  await page.locator('[role=combobox]').fill('shuter_auto');
  await page.keyboard.press('Enter');
  await page.locator('section:has(#shutter_auto[data-target]) a[href*="/-/source/"]').click();
  await page.waitForSelector('#L39[data-target]');
  expect(await page.$eval('.spec-source', (code) => code.textContent)).toContain('def shutter_auto');
});

test('a link in the code shows its preview', async () => {
  const page = await visit('/-/source/sample/align-mac/');
  await page.locator('.spec-source a:not(.spec-defined)[href$="#centre_on"]').hover();
  const preview = await page.waitForSelector('[role=tooltip]');
  expect(await preview.evaluate((element) => element.textContent)).toMatch(/^centre_on.*align\.mac/s);
});

test("a page shows its image, and its mathematics in KaTeX's font", async () => {
  const page = await visit('/bragg/');
  const shown = () => ({
    width: document.querySelector<HTMLImageElement>('.spec img')?.naturalWidth,
    hasFont: [...document.fonts].some(({ family, status }) => family.includes('KaTeX_Math') && status === 'loaded'),
  });
  await expect.poll(() => page.evaluate(shown), WAIT).toEqual({ width: 40, hasFont: true });
});

test('a download is saved under its own name, byte for byte', async () => {
  const page = await visit('/latin-mac/');
  await page.locator('a[download]').click();
  await expect.poll(() => readFileSync(join(folder, 'saved/latin.mac')), WAIT).toEqual(LATIN);
});
