// Each browser has its own rules for a page that is opened from a disk, and Firefox is the usual one on Linux.
// Playwright drives only its own build of Firefox, so these tests use Puppeteer.
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { launch } from 'puppeteer-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { findBrowser } from '../../dist/cli/src/write/pdf.js';
import { open } from '../support/browser.js';
import { makeFolder } from '../support/folder.js';
import { exportHtml, FOLDER, MACRO_FILES } from '../support/html-export.js';
import { CHECKOUT } from '../support/site.js';

const WAIT = { timeout: 30_000 };

let folder;
let url;
let browser;

beforeAll(async () => {
  folder = makeFolder(MACRO_FILES);
  cpSync(join(CHECKOUT, 'examples'), join(folder, 'macros'), { recursive: true });
  mkdirSync(join(folder, 'saved'));
  url = await exportHtml(folder);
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

/** A page of the export, on which any uncaught error fails the test. */
async function visit(route: string) {
  const page = await browser.newPage();
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await open(page, `${url}#${route}`, WAIT.timeout);
  return page;
}

test('a page may not read the other files of its folder, as for a reader', async () => {
  expect(existsSync(join(folder, FOLDER, 'objects.inv'))).toBe(true);
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  await page.goto(`${url}#/`);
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
  await expect.poll(() => readFileSync(join(folder, 'saved/latin.mac')), WAIT).toEqual(MACRO_FILES['macros/latin.mac']);
});
