import { expect, test } from 'vitest';
import { loadTree } from '../../../test/support/tree.js';
import { siteOf, viewsOf } from '../../../test/support/views.js';
import { SECTIONS } from './client/sections.js';
import { toSearchIndex } from './views/search.js';

async function pages(files, options = {}) {
  return viewsOf(siteOf(await loadTree(files, options)));
}

const fileOf = async (text: string) => (await pages({ 'a.mac': text })).get('/macros/a-mac');
const relations = (object) =>
  Object.fromEntries(object.relations.map(({ label, links }) => [label, links.map(({ href }) => href)]));

test('fifty undescribed globals get no heading, and a repeated one keeps all its anchors', async () => {
  const names = Array.from({ length: 50 }, (_, index) => `G${index}`);
  const { toc, file } = await fileOf(`global ${names.join(' ')}\nglobal TOLD #: Described.\ndef m 'global G0'`);
  expect(toc.map(({ value }) => value)).toEqual(['At a glance', 'Macros', 'm', 'Variables', 'TOLD']);
  expect(file.variables).toHaveLength(51);
  expect(file.variables[0]).toMatchObject({ anchor: 'G0', aliases: ['G0-2'] });
});

test('usage says what was inferred, and a documented one is not shown twice', async () => {
  const { file } = await fileOf(
    `def a '{\n"""Go.\n\nUSAGE::\n\n  > a <x>\n"""\n}'\ndef b '{ speed = $1 }'\ndef c 'p $1 + $2'`,
  );
  expect(file.macros.map(({ usage }) => usage)).toEqual([
    { lines: ['a <x>'], note: undefined },
    { lines: ['b <speed>'], note: expect.stringContaining('inferred') },
    { lines: ['c $1 $2'], note: 'inferred: it reads 2 arguments' },
  ]);
  expect(file.macros[0].doc).toBe('<p>Go.</p>');
});

test('relations lead to the nearest namesake, to hidden source lines and to the vendor', async () => {
  const views = await pages({
    'x/a.mac': "global G\ndef go 'G = 1; _step; ascan;'\ndef _step 'p G'",
    'x/b.mac': "def run 'go'",
    'y/b.mac': "def run 'go'",
  });
  const { macros, variables } = views.get('/macros/x/a-mac').file;
  expect(relations(macros[0])).toEqual({
    'Called by': ['/macros/x/b-mac#run'],
    Calls: ['/macros/-/source/x/a-mac#L3', expect.stringContaining('https://certif.com/')],
    Sets: ['#G'],
  });
  expect(relations(variables[0])).toEqual({ 'Set by': ['#go'], 'Read by': ['/macros/-/source/x/a-mac#L3'] });
});

test('two docs on one page share no id, and their own links still arrive', async () => {
  const doc = '"""Text [#]_ and Part_.\n\nPart\n----\n\n.. [#] Note.\n"""';
  const { file } = await fileOf(`${doc}\ndef a '{\n${doc}\n}'`);
  const html = file.doc + file.macros[0].doc;
  const ids = [...html.matchAll(/ id="([^"]+)"/g)].map(([, id]) => id);
  expect(new Set(ids).size).toBe(4);
  expect([...html.matchAll(/href="#([^"]+)"/g)].map(([, id]) => id).sort()).toEqual(ids.sort());
});

test('a Sphinx project keeps its order, its links and its embeds', async () => {
  const views = await pages({
    'index.rst': 'Top\n===\n\n.. toctree::\n\n   z\n   b\n',
    'z.rst': 'Zed\n===\n\n:doc:`b`, :spec:def:`go` and :spec:def:`nope`.\n\n.. autospecmacro:: a.mac\n',
    'b.rst': 'Bee\n===\n',
    'a.mac': "def go ''",
  });
  const zed = views.get('/macros/z');
  expect(views.get('/macros').prose[0]).toMatch(/href="\/macros\/z">Zed.*href="\/macros\/b">Bee/s);
  expect(zed.prose[0]).toBe(
    '<p><a href="/macros/b">Bee</a>, <a href="/macros/a-mac#go"><code>go</code></a> and <code>nope</code>.</p>',
  );
  expect(zed.toc.map(({ value }) => value)).toEqual(['a.mac', 'go']);
  expect(relations(views.get('/macros/a-mac').file.macros[0])).toEqual({ 'Mentioned in': ['/macros/z'] });
});

test('files that load one another in a ring are drawn once', async () => {
  const { trees } = (await pages({ 'a.mac': 'qdo b.mac\nqdo gone.mac', 'b.mac': 'qdo a.mac' })).get(
    '/macros/-/loading',
  );
  expect(trees.map(({ rows }) => rows.map(({ depth, label, note }) => [depth, label, note]))).toEqual([
    [
      [0, 'a.mac', undefined],
      [1, 'b.mac', undefined],
      [2, 'a.mac', 'drawn above'],
      [1, 'gone.mac', 'not in this tree'],
    ],
  ]);
});

test('20,000 names make an index of short pages, with every letter a link', async () => {
  const text = Array.from({ length: 20_000 }, (_, index) => `def ${'abcd'[index % 4]}${index} ''`).join('\n');
  const views = [...(await pages({ 'a.mac': text }))].filter(([url]) => url.includes('-/names'));
  const sizes = views.map(([, { sections }]) => sections.flatMap(({ names }) => names).length);
  expect([sizes.reduce((a, b) => a + b), Math.max(...sizes) <= 1200]).toEqual([20_000, true]);
  const anchors = views.flatMap(([url, { sections }]) => sections.map(({ anchor }) => `${url}#${anchor}`));
  expect(views[0][1].letters.filter(({ href }) => anchors.includes(href)).map(({ label }) => label)).toEqual([
    'A',
    'B',
    'C',
    'D',
  ]);
});

test("a batch file's header is not also the first step of its walkthrough", async () => {
  const { file } = (await pages({ 'a.do': '# Runs all night.\n\n# Count once.\nct 1' })).get('/macros/a-do');
  expect([file.doc, file.walkthrough.steps.map(({ comment }) => comment)]).toEqual([
    '<p>Runs all night.</p>',
    ['Count once.'],
  ]);
});

test('the index page says which files were left out, and why', async () => {
  const { problems } = (await pages({ 'a.mac': '', 'run.mac': '/run/initialize' })).get('/macros');
  expect(problems).toEqual([expect.stringContaining('run.mac: This looks like a Geant4 macro')]);
});

test('the call graph is drawn from the callers and the callees', async () => {
  const { file } = await fileOf("def top 'mid'\ndef mid 'low(1)'\ndef low(x) ''");
  expect(file.macros[1].graph).toMatchObject({
    callers: [{ label: 'top', href: '#top' }],
    callees: [{ label: 'low', href: '#low' }],
  });
});

test('a swizzled SpecFile finds the title of every section in SECTIONS', async () => {
  const text = `N = 1 #: Described.\ndef m ''\ndef f() ''\ncdef("c", "m")`;
  const { file } = (await pages({ 'a.do': text })).get('/macros/a-do');
  expect(Object.fromEntries(file.sections.map(({ id, title }) => [id, title]))).toEqual(SECTIONS);
});

test('links and search lead to the definition in force', async () => {
  const files = {
    'site.mac': 'qdo b.mac\nqdo c.mac',
    'a.mac': "def tune ''",
    'b.mac': "def tune ''\ndef go 'tune'",
    'c.mac': "def tune ''",
  };
  const site = siteOf(await loadTree(files));
  const go = viewsOf(site)
    .get('/macros/b-mac')
    .file.macros.find(({ name }) => name === 'go');
  expect(relations(go).Calls).toEqual(['/macros/c-mac#tune']);
  expect(site.resolver.resolve({ kind: 'def', target: 'tune' })).toMatchObject({ object: { file: 'c.mac' } });
  const { entries, pages } = toSearchIndex(site);
  const [, , page, , , summary] = entries.find(([name]) => name === 'tune');
  expect([pages[page][0], summary]).toEqual(['/macros/c-mac', expect.stringContaining('by a guess')]);
});

test('where start-up cannot be guessed and would decide something, the overview says what to set', async () => {
  const noteOf = async (files) =>
    (await pages(files)).get('/macros').overview.find(({ anchor }) => anchor === 'section-start-up')?.note;
  expect(await noteOf({ 'a.mac': "def f ''", 'b.mac': "def f ''" })).toEqual([expect.stringContaining('“entry”')]);
  expect(await noteOf({ 'a.mac': "def f ''" })).toBeUndefined();
});
