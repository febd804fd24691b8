import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { article, attribute, decode, idsIn } from '../support/built-html.js';
import { CHECKOUT, makeSite, PLUGIN, siteConfig } from '../support/site.js';

const FILES = ['i18n/fr/code.json', `i18n/fr/${PLUGIN}/words.json`];

/** The tags must show as text. */
const marked = (text: string): string => `«<u>${text}»`;

const site = makeSite({
  'docusaurus.config.js': siteConfig({
    i18n: { defaultLocale: 'en', locales: ['en', 'fr'] },
    plugins: [[PLUGIN, { path: [join(CHECKOUT, 'examples')], title: 'BL7', versions: { old: { path: 'old' } } }]],
  }),
  'versions.json': '["old"]',
  'versioned_docs/version-old/index.md': '# Home\n',
  // A heading that is also one of our words, and a macro outside its group.
  'old/a.mac':
    "##### Motors #####\n\ndef first 'p 1'\ndef second 'p 2'\n\n##### End of Motors #####\n\ndef third 'p 3'\n",
});
const read = (path: string): string => readFileSync(join(site.folder, path), 'utf8');
let written = '';

beforeAll(async () => {
  const { code, output } = await site.docusaurus('write-translations', '--locale', 'fr');
  expect(code, output).toBe(0);
  written = output;
  for (const path of FILES) {
    const messages: Record<string, { message: string }> = JSON.parse(read(path));
    for (const [id, each] of Object.entries(messages))
      if (!id.startsWith('theme.')) each.message = each.message.split('|').map(marked).join('|');
    site.write({ [path]: JSON.stringify(messages) });
  }
  await site.build();
});

afterAll(site.remove);

test('write-translations finds every message of the theme, and each has a description', () => {
  const theme = join(CHECKOUT, 'packages/plugin/src');
  const used = readdirSync(theme, { recursive: true, encoding: 'utf8' })
    .filter((path) => /(?<!\.test)\.tsx?$/.test(path))
    .flatMap((path) => [...readFileSync(join(theme, path), 'utf8').matchAll(/\bid(?:=|: )["'](spec\.[\w.]+)/g)]);
  const [code, words] = FILES.map((path) => JSON.parse(read(path)));
  const found = Object.keys(code).filter((id) => id.startsWith('spec.'));
  expect(found).toContain('spec.search.placeholder');
  expect(found.sort()).toEqual(used.map(([, id]) => id).sort());
  expect([...found.map((id) => code[id]), ...Object.values(words)].filter((each) => !each.description)).toEqual([]);
  expect(written).not.toContain('extraction warnings');
});

test.each([
  ['', ['Overview', 'EPICS PVs', 'What changed', 'Top-level commands', 'Motors', 'Files', 'Summary']],
  ['sample/align-mac', ['Download', 'At a glance', 'Macro', 'Source', 'Moves', 'Called by', 'Call graph']],
  ['batch/overnight-do', ['Walkthrough', 'Settings', 'Value', 'Scans']],
  ['-/source/sample/align-mac', ['BL7', 'Documentation', 'Download']],
  ['-/names', ['Index A to Z', 'Show', 'All', 'Kind', 'macro', 'variable']],
  ['-/motors', ['Motors and counters', 'Motor', 'Details', 'Moved by']],
  ['-/chains', ['Chains', 'Order', 'Piece', 'SPEC runs it']],
  ['-/pvs', ['EPICS process variables', 'Process variable', 'Written by']],
  ['-/devices', ['Other devices', 'Details']],
  ['-/loading', ['Loading', 'Which file loads which, through qdo, do, qdofile, dofile, need, jdo and jtdo.']],
  ['-/definitions', ['Defined more than once', 'Name', 'Definitions']],
  ['-/changes', ['What changed since old', 'Removed', 'Added']],
  ['-/version/old', ['BL7', 'Overview', '1 file', '3 macros']],
  ['-/version/old/a-mac', ['Other macros', 'Source, 8 lines', 'line 3']],
])('the page "%s" shows the translations, as text', (route, words) => {
  const html = site.html(`fr/macros/${route}`);
  const text = decode(html);
  expect(words.filter((word) => !text.includes(marked(word)))).toEqual([]);
  const box = decode(/<input\s(?:"[^"]*"|[^>"])*>/.exec(html)?.[0].replace(/[<>]/g, ' ') ?? '');
  for (const name of ['placeholder', 'aria-label']) expect(attribute(box, name)).toMatch(/^«.*Search/);
  // The test's own tags stand in quoted attributes too, where they are text.
  const withoutValues = html.replace(/="[^"]*"/g, '');
  expect(withoutValues).not.toContain('<u>');
  const labels = [...article(withoutValues).matchAll(/<(?:th scope[^>]*|dt)>([^<]*)/g)].map(([, label]) => label);
  const ofAuthors = [...html.matchAll(/<div><dt>([^<]*)/g)].map(([, term]) => term);
  expect(labels.filter((label) => !label.startsWith('«') && !ofAuthors.includes(label))).toEqual([]);
});

test('routes and anchors are those of the English site, which stays English', () => {
  const pages = (folder: string): string[] =>
    readdirSync(join(site.folder, 'build', folder), { recursive: true, encoding: 'utf8' })
      .filter((path) => path.endsWith('.html'))
      .sort();
  expect(pages('fr/macros')).toEqual(pages('macros'));
  for (const path of pages('macros')) {
    const english = read(`build/macros/${path}`);
    expect(idsIn(read(`build/fr/macros/${path}`).replaceAll('<u>', '')), path).toEqual(idsIn(english));
    expect(english).not.toContain('«');
  }
});

test('the words of a macro file are never taken for ours', () => {
  expect(site.html('fr/macros/-/version/old/a-mac')).toMatch(/id="?section-macros-motors"?>Motors</);
});

test('the search index has the words for its kinds', () => {
  const { labels } = JSON.parse(read('build/fr/macros/-/search.json'));
  expect(labels).toMatchObject({ macro: marked('macro'), several: marked('all definitions') });
});

test('languages that have a host each, and so the same routes, do not get the words of the first', async () => {
  const localeConfigs = { fr: { baseUrl: '/', url: 'https://fr.example.org' } };
  const hosts = makeSite({
    'docusaurus.config.js': siteConfig({ i18n: { defaultLocale: 'en', locales: ['en', 'fr'], localeConfigs } }),
    'macros/a.mac': "def first 'second'\ndef second 'p 1'\n",
    [`i18n/fr/${PLUGIN}/words.json`]: JSON.stringify({ 'relation.calledBy': { message: 'Appelée par' } }),
  });
  onTestFinished(hosts.remove);
  // Both are built into one folder, French last.
  await hosts.build();
  expect(hosts.html('macros/a-mac')).toContain('Appelée par');
});
