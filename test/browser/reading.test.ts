import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchBrowser, open, serveBuild } from '../support/browser.js';
import { CHECKOUT, makeSite, PLUGIN, siteConfig } from '../support/site.js';

const ODD_NAMES = [
  'User Macros/2022-11-10.mac',
  'scan_4.0.mac',
  'spec.mac',
  'spec/index.mac',
  'Spec.mac',
  'détecteur 100%?#.mac',
  "it's (old) [1].MAC",
];
const HOSTILE = '<img src=x onerror=window.hacked=1>';

let site;
let server;
let browser;

beforeAll(async () => {
  site = makeSite({
    // The sidebar, the navbar and the search plugin are set up as the manual's set-up page says.
    'docusaurus.config.js': siteConfig({
      baseUrl: '/bl/',
      presets: [['classic', { docs: { routeBasePath: '/', sidebarPath: './sidebars.js' }, blog: false }]],
      plugins: [[PLUGIN, { entry: 'site.mac', repositoryUrl: 'https://example.org/repo/blob/main/{path}#L{line}' }]],
      themes: [
        [
          '@easyops-cn/docusaurus-search-local',
          { docsRouteBasePath: '/', blogRouteBasePath: ['blog', 'macros'], ignoreCssSelectors: ['.spec-source'] },
        ],
      ],
      themeConfig: {
        colorMode: { respectPrefersColorScheme: true },
        navbar: { title: 'Beamline', items: [{ to: '/macros', label: 'Macros' }] },
      },
    }),
    'sidebars.js': "export default { docs: ['index', { type: 'link', label: 'Macro reference', href: '/macros' }] };",
    'docs/index.md':
      '# Home\n\nFirst run :spec-def[shutter_close].\n\n:::spec-def[park <motor>]\nPark a motor.\n:::\n\n```spec\nset_energy 9.5\n```\n\n::spec-object[cryo_goto]\n',
    'macros/odd/heater.mac': `def heat '{\n"""試料の温度を設定します。"""\n}'`,
    ...Object.fromEntries(ODD_NAMES.map((path, index) => [`macros/odd/${path}`, `def odd_${index} ''`])),
    [`macros/odd/${HOSTILE}.mac`]: `"""\n${HOSTILE}\n\nTitle ${HOSTILE}\n${'='.repeat(50)}\n\n\`x <javascript:window.hacked=1>\`_\n"""\n# ${HOSTILE}\ndef hostile 'epics_put("${HOSTILE}", 1); tango_io("${HOSTILE}", "On"); qdo "${HOSTILE}"'\ncdef("user_ct", "p \\"</script>${HOSTILE}\\"", "${HOSTILE}")`,
  });
  cpSync(join(CHECKOUT, 'examples'), join(site.folder, 'macros'), { recursive: true });
  await site.build();
  [server, browser] = await Promise.all([serveBuild(site.folder), launchBrowser()]);
});

afterAll(async () => {
  await browser?.close();
  await server?.stop();
  site?.remove();
});

/** A page on which any script error, a failed hydration included, fails the test. */
async function visit(route: string, options = {}) {
  const context = await browser.newContext({ viewport: { width: 1300, height: 900 }, ...options });
  const page = await context.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on(
    'console',
    (message) => message.type() === 'error' && !message.text().includes('404') && errors.push(message.text()),
  );
  onTestFinished(async () => {
    await context.close();
    expect(errors).toEqual([]);
  });
  await open(page, `${server.origin}/bl${route}`);
  return page;
}

const entryOf = (page, anchor: string) => page.locator(`section:has(> div > [id="${anchor}"])`);
const markedLine = (page) => page.locator('.spec-source [data-target]');

/** Opens the closed folds in a part of a page, those within others too. */
async function unfold(part) {
  const closed = part.locator('details:not([open]) > summary');
  while ((await closed.count()) > 0) await closed.first().click();
}

async function search(page, query: string) {
  await page.keyboard.press('/');
  await page.keyboard.type(query);
  await page.keyboard.press('Enter');
}

test('from prose to a macro, to its source, to a caller, all within the app', async () => {
  const page = await visit('/');
  await page.evaluate('window.stayed = true');
  await page.getByRole('link', { name: 'shutter_close' }).first().click();
  const entry = entryOf(page, 'shutter_close');
  expect(await entry.innerText()).toMatch(/Close the fast shutter.*Called by.*set_energy.*Mentioned in\s+Home/s);
  expect(await entry.getByRole('link', { name: 'repository' }).getAttribute('href')).toMatch(
    /blob\/main\/shutter.mac#L\d+$/,
  );

  await entry.getByRole('link', { name: /^lines/ }).click();
  await page.waitForURL(/-\/source\/shutter-mac#L\d+$/);
  expect(await markedLine(page).evaluate((line) => line.nextElementSibling.nextElementSibling.textContent)).toBe(
    'shutter_close',
  );
  await page.locator('.spec-source a.spec-defined', { hasText: 'shutter_close' }).click();

  await unfold(entry);
  await entry.locator('svg a', { hasText: 'set_energy' }).click();
  await page.waitForURL(/optics\/mono-mac#set_energy$/);
  expect(await entryOf(page, 'set_energy').innerText()).toContain('set_energy <energy>');
  expect(await page.evaluate('window.stayed')).toBe(true);
});

test('going back to a listing returns to the place in it', async () => {
  const page = await visit('/macros/shutter-mac#shutter_auto', { viewport: { width: 1300, height: 400 } });
  await entryOf(page, 'shutter_auto')
    .getByRole('link', { name: /^lines/ })
    .click();
  const isInView = () =>
    page.waitForFunction(() => {
      const top = document.querySelector('.spec-source [data-target]')?.getBoundingClientRect().top;
      return top > 0 && top < 400;
    });
  await isInView();
  await page.locator('.spec-source a.spec-defined', { hasText: 'shutter_auto' }).click();
  await entryOf(page, 'shutter_auto').waitFor();
  await page.goBack();
  await isInView();
  await page.reload();
  await isInView();
  expect(await markedLine(page).innerText()).toBe('39');
});

describe('the source of an entry', () => {
  const listings = (page) =>
    page.evaluate(
      () => performance.getEntriesByType('resource').filter(({ name }) => name.includes('-/listings/')).length,
    );

  test('opens in place by the keyboard, coloured and linked, and is loaded only then', async () => {
    const page = await visit('/macros/sample/align-mac');
    const entry = entryOf(page, 'align_sample');
    const [url, button] = [page.url(), entry.getByRole('button', { name: 'Source of align_sample' })];
    expect(await listings(page)).toBe(0);
    await button.press('Enter');
    const code = entry.locator('.spec-source');
    expect(await code.innerText()).toMatch(/^9def align_sample '\{\n.*att before\n\d+\}'\n?$/s);
    expect(await button.getAttribute('aria-expanded')).toBe('true');
    expect(await code.locator('.spec-keyword').first().innerText()).toBe('def');
    expect(await code.locator('[data-line]').first().getAttribute('href')).toMatch(/source\/sample\/align-mac#L9$/);
    expect(await code.locator('[id]').count()).toBe(0);
    const { violations } = await new AxeBuilder({ page }).include('.spec-source').analyze();
    expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([]);

    await entryOf(page, 'sample_in').getByRole('button').click();
    expect(await entryOf(page, 'sample_in').locator('.spec-source').innerText()).toMatch(/^\d+def sample_in .*\n?$/);
    expect([await listings(page), page.url()]).toEqual([1, url]);
    await button.press('Space');
    await code.waitFor({ state: 'detached' });
    await button.click();
    await code.getByRole('link', { name: 'centre_on' }).first().click();
    await page.waitForURL(/align-mac#centre_on$/);
  });

  test('opens in an embed, and keeps text as text', async () => {
    const page = await visit('/');
    await page.getByRole('button', { name: 'Source of cryo_goto' }).click();
    expect(await page.locator('.spec-source').innerText()).toContain('def cryo_goto');
    const odd = await visit('/macros/odd/img-src-x-onerror-window-hacked-1-mac');
    await odd.getByRole('button', { name: 'Source of hostile' }).click();
    expect(await odd.locator('.spec-source').innerText()).toContain(HOSTILE);
    expect(await odd.locator('img[src="x"]').count()).toBe(0);
  });

  test('says so if it cannot be loaded, and tries again', async () => {
    const page = await visit('/macros/shutter-mac');
    const entry = entryOf(page, 'shutter_close');
    await page.route('**/-/listings/**', (route) => route.fulfill({ status: 404 }), { times: 1 });
    await entry.getByRole('button').click();
    expect(await entry.getByRole('alert').innerText()).toContain('The source could not be loaded.');
    await entry.getByRole('button').click({ clickCount: 2 });
    expect(await entry.locator('.spec-source').innerText()).toContain('def shutter_close');
  });
});

describe('search', () => {
  test('loads its index on first use, and forgives a typo', async () => {
    const page = await visit('/macros');
    const requests = () =>
      page.evaluate(
        () => performance.getEntriesByType('resource').filter(({ name }) => name.endsWith('-/search.json')).length,
      );
    expect(await requests()).toBe(0);
    await search(page, 'algin_sample');
    await page.waitForURL(/align-mac#align_sample$/);
    expect(await requests()).toBe(1);
  });

  test('finds words of a summary, and moves through the results by arrow keys', async () => {
    const page = await visit('/macros');
    await page.keyboard.press('/');
    await page.keyboard.type('fast shutter');
    await page.getByRole('option', { name: /shutter_close/ }).waitFor();
    const second = await page.getByRole('option').nth(1).getAttribute('href');
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await page.waitForURL(server.origin + second);
  });

  test('finds Japanese words, and leaves its keys to an input method', async () => {
    const page = await visit('/macros');
    const box = page.getByRole('combobox', { name: 'Search the macros' });
    const session = await page.context().newCDPSession(page);
    await box.focus();
    await session.send('Input.imeSetComposition', { text: '温度設定', selectionStart: 4, selectionEnd: 4 });
    await page.getByRole('option', { name: /^heat / }).waitFor();
    for (const key of ['Escape', 'Enter']) await session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key });
    await session.send('Input.insertText', { text: '温度設定' });
    expect([await box.inputValue(), new URL(page.url()).hash]).toEqual(['温度設定', '']);
    await page.keyboard.press('Enter');
    await page.waitForURL(/heater-mac#heat$/);
  });

  test.each([
    ['user_precount', 'section:has(> [data-target])', /1\s+ring.*2\s+pilatus.*3\s+shutter.*Removes/s],
    ['bl7:cryo:setpoint', '[data-target]', /Written by\s+cryo_goto/],
    ['Sample X', '[data-target]', /^samx\s+Sample X/],
    ['bl7:m2', '[data-target]', /^samx\s+Sample X/],
  ])('answers for %s at once', async (query, place, answer) => {
    const page = await visit('/macros');
    await search(page, query);
    expect(await page.locator(place).innerText()).toMatch(answer);
  });

  test('leads to the definition in force, which names the other', async () => {
    const page = await visit('/macros');
    await search(page, 'att');
    await page.waitForURL(/\/filters-mac#att$/);
    expect(await entryOf(page, 'att').textContent()).toMatch(/in force.*old_filters\.mac/is);
  });

  test('and one click tell what moves a motor, and its PV', async () => {
    const page = await visit('/macros');
    await page.getByRole('combobox', { name: 'Search the macros' }).fill('samx');
    const hit = page.getByRole('option').first();
    expect(await hit.innerText()).toMatch(/samx\s+motor\s+Sample X · bl7:m2/);
    await hit.click();
    expect(await page.locator('[data-target]').innerText()).toMatch(
      /PV\s+bl7:m2.*Moved by.*sample_out, sample_in.*indirectly by\s+change_sample/s,
    );
  });

  test('and one click tell what a macro can move', async () => {
    const page = await visit('/macros');
    await page.getByRole('combobox', { name: 'Search the macros' }).fill('change_sample');
    await page.getByRole('option').first().click();
    const motors = entryOf(page, 'change_sample').locator('a[href*="/-/motors#motor-"]:visible');
    await motors.first().waitFor();
    expect([...new Set(await motors.allInnerTexts())].sort()).toEqual(['samx', 'samz', 'slbot', 'slgap', 'sltop']);
    await motors.getByText('samz').first().hover();
    expect(await page.getByRole('tooltip').innerText()).toContain('Sample height · bl7:m3');
  });
});

test('a reference previews by keyboard and by pointer', async () => {
  const page = await visit('/');
  const reference = page.getByRole('link', { name: 'shutter_close' }).first();
  await reference.focus();
  await page.keyboard.press('Shift+Tab');
  await page.keyboard.press('Tab');
  expect(await page.getByRole('tooltip').innerText()).toMatch(/shutter_close\s+Close the fast shutter\./);
  await page.keyboard.press('Escape');
  await page.getByRole('tooltip').waitFor({ state: 'detached' });

  await page.locator('pre').getByRole('link', { name: 'set_energy' }).hover();
  expect(await page.getByRole('tooltip').innerText()).toContain('set_energy <energy>');
});

test('odd file names give pages and downloads that docusaurus serve finds', async () => {
  const page = await visit('/macros');
  const hrefs = await page
    .locator('#section-files ~ section td:first-child a[href*="/odd/"]')
    .evaluateAll((links) => links.map((link) => link.href));
  const found = [];
  for (const href of hrefs) {
    await open(page, href);
    const name = await page.locator('article h3').first().getAttribute('id');
    const download = await page.request.get(
      await page.getByRole('link', { name: 'Download' }).evaluate((link) => link.href),
    );
    const path = ODD_NAMES.find((_, index) => name === `odd_${index}`);
    if (path) expect(await download.text()).toBe(readFileSync(join(site.folder, 'macros/odd', path), 'utf8'));
    await open(page, await page.getByRole('link', { name: /^Source/ }).evaluate((link) => link.href));
    found.push(await page.locator('.spec-defined').first().innerText());
  }
  expect(found.sort()).toEqual(['heat', 'hostile', ...ODD_NAMES.map((_, index) => `odd_${index}`)]);
});

test('text from a file, and its name, stay text', async () => {
  const file = '/odd/img-src-x-onerror-window-hacked-1-mac';
  for (const route of ['', file, `/-/source${file}`, '/-/chains', '/-/pvs', '/-/devices', '/-/loading', '/-/names']) {
    const page = await visit(`/macros${route}`);
    await page.getByRole('combobox', { name: 'Search the macros' }).fill('onerror');
    await page.getByRole('option').first().waitFor();
    expect(await page.locator('main .spec').last().textContent()).toContain(HOSTILE);
    expect(await page.locator('img[src="x"], a[href^="javascript"]').count()).toBe(0);
    expect(await page.evaluate('window.hacked')).toBeUndefined();
  }
});

test('the A to Z index can be narrowed to one kind', async () => {
  const page = await visit('/macros/-/names');
  await page.getByLabel('Functions').check();
  expect(await page.locator('article td:first-child').allInnerTexts()).toEqual([
    'bragg_angle()',
    'ring_current()',
    'slit_calc()',
    'slit_config()',
    'temperature()',
  ]);
});

test('the overview leads to a start-up file, a command and a motor', async () => {
  const page = await visit('/macros');
  const linkIn = (id: string, name: string) =>
    page.locator(`section:has(> #section-${id})`).getByRole('link', { name, exact: true }).first();
  expect(await linkIn('start-up', 'site.mac').getAttribute('href')).toBe('/bl/macros/site-mac');
  expect(await linkIn('commands', 'align_sample').getAttribute('href')).toMatch(/align-mac#align_sample$/);
  await linkIn('hardware', 'samx').click();
  await page.waitForURL(/samx$/);
  expect(await page.locator('[data-target]').innerText()).toContain('sample_out');
});

test('a batch file that ends in .txt opens with what it moves and scans', async () => {
  const page = await visit('/macros/batch/two_films-txt');
  expect(await page.locator('#section-walkthrough + dl').innerText()).toMatch(/Moves\s+samx.*Scans\s+tth, th/s);
});

test('a gist is marked in a table, an entry, a preview and a search hit, and the page says what the mark means', async () => {
  const page = await visit('/macros/sample/align-mac');
  expect(await page.locator('article').innerText()).toContain('≈ marks a line that was derived from the code');
  expect(await page.locator('tr:has(> td:first-child a[href="#centre_on"]) .spec-gist').innerText()).toMatch(/^≈ \w/);
  expect(await entryOf(page, 'centre_on').locator('.spec-gist').innerText()).toMatch(/^≈ \w/);
  expect(await entryOf(page, 'sample_out').locator('.spec-gist').count()).toBe(0);
  await page.locator('td:first-child a[href="#centre_on"]').hover();
  expect(await page.getByRole('tooltip').innerText()).toMatch(/≈ \w.*derived from the code/s);
  await page.getByRole('combobox', { name: 'Search the macros' }).fill('centre_on');
  expect(await page.getByRole('option').first().locator('.spec-gist').innerText()).toMatch(/^≈ \w/);
});

test('a walkthrough has two columns, which stack on a phone', async () => {
  const beside = async (width: number) => {
    const page = await visit('/macros/batch/overnight-do', { viewport: { width, height: 800 } });
    const step = page.locator('li', { hasText: 'zinc edge' });
    const [code, comment] = [await step.locator('pre').boundingBox(), await step.locator('p').boundingBox()];
    expect(await step.getByRole('link', { name: 'set_energy' }).count()).toBe(1);
    return comment.x >= code.x + code.width;
  };
  expect([await beside(1300), await beside(400)]).toEqual([true, false]);
});

test("the site's sidebar, navbar and search plugin reach our pages", async () => {
  const page = await visit('/');
  for (const name of ['Macro reference', 'Macros']) {
    expect(await page.getByRole('link', { name, exact: true }).getAttribute('href')).toBe('/bl/macros');
  }
  await page.locator('.navbar__search-input').click();
  await page.keyboard.type('bragg_angle', { delay: 50 });
  await page.locator('[class*="suggestion_"]', { hasText: 'bragg_angle()' }).first().click();
  await page.waitForURL(/\/macros\//);
});

const PAGES = [
  '/',
  '/macros',
  '/macros/shutter-mac',
  '/macros/optics/mono-mac',
  '/macros/sample/align-mac',
  '/macros/batch/overnight-do',
  '/macros/beam-loss',
  '/macros/-/source/shutter-mac',
].concat(['names', 'motors', 'chains', 'pvs', 'devices', 'loading', 'definitions'].map((list) => `/macros/-/${list}`));

describe.each(PAGES)('%s', (route) => {
  test.each(['light', 'dark'])('has nothing serious for axe in %s', async (colorScheme) => {
    const page = await visit(route, { colorScheme });
    await unfold(page.locator('.spec'));
    if (route === '/macros') {
      await page.getByRole('combobox', { name: 'Search the macros' }).fill('shutter');
      await page.getByRole('option').first().waitFor();
    }
    const { violations } = await new AxeBuilder({ page }).include('.spec').analyze();
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    expect(
      serious.flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`)),
    ).toEqual([]);
  });

  test('fits a phone', async () => {
    const page = await visit(route, { viewport: { width: 400, height: 800 } });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(400);
  });
});
