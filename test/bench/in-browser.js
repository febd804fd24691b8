import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { open, serveBuild, startPreview } from '../support/browser.js';
import { inRounds } from './measure.js';

/** The gzipped bytes of the scripts that the prose page runs: the two that hold the route table, and the others. */
export async function weighScripts(browser, site) {
  const server = await serveBuild(site.folder);
  const page = await browser.newPage();
  try {
    const scripts = [];
    page.on('response', (response) => response.request().resourceType() === 'script' && scripts.push(response));
    await open(page, server.origin);
    const bytes = { entry: 0, page: 0 };
    for (const script of scripts)
      bytes[/main\.\w+\.js$/.test(script.url()) ? 'entry' : 'page'] += gzipSync(await script.body()).length;
    return bytes;
  } finally {
    await page.close();
    await server.stop();
  }
}

/** Seconds from a save until the open page shows it, for a macro file and for a Markdown page of one site. */
export async function timeSaves(browser, site, macroFile, macroRoute, rounds) {
  const server = await startPreview(site.folder);
  const page = await browser.newPage();
  let edits = 0;
  async function save(route, file, textOf) {
    await open(page, server.origin + route);
    await page.waitForSelector('article h1');
    // Lets all that the last save caused finish, and the page connect to the server.
    await sleep(6000);
    const word = `bench_edit_${++edits}`;
    const started = performance.now();
    appendFileSync(file, textOf(word));
    await page.waitForFunction((text) => document.querySelector('article')?.textContent.includes(text), word, {
      polling: 20,
      timeout: 300_000,
    });
    return (performance.now() - started) / 1000;
  }
  try {
    return await inRounds(rounds, {
      markdown: () => save('/', join(site.folder, 'docs/index.md'), (word) => `\nNow with ${word}.\n`),
      macro: () => save(macroRoute, macroFile, (word) => `\n\ndef ${word} 'print 1'\n`),
    });
  } finally {
    await page.close();
    await server.stop();
  }
}
