import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { loadProject } from '#workspace';
import { type Files, makeTree } from '../../../../test/support/tree.js';
import { toInstance } from '../instance.js';
import { PLUGIN_NAME } from '../name.js';
import { createLinker } from './linker.js';

const MACROS = { 'now/a.mac': "def fresh ''\ndef kept ''", 'then/a.mac': "def gone ''\ndef kept ''" };
const ONE = { path: 'now', versions: { v1: { path: 'then' } } };

/** Links a site whose docs are the files `PLUGIN/VERSION/NAME.md`. `instances` has the options of each, by its id. */
async function link(files: Files, instances: Record<string, object>) {
  const siteDir = makeTree({ 'versions.json': '["v2", "v1"]', ...MACROS, ...files });
  const siteConfig = { markdown: { format: 'mdx' }, future: {} };
  const context = { siteDir, siteConfig, baseUrl: '/', generatedFilesDir: join(siteDir, '.docusaurus') };
  const docs = {};
  for (const source of Object.keys(files).filter((path) => path.endsWith('.md'))) {
    const [plugin, versionName, id] = source.split('/');
    docs[plugin] ??= { loadedVersions: [] };
    const doc = { id, source, permalink: `/${source}`, title: source };
    docs[plugin].loadedVersions.push({ versionName, label: versionName, isLast: versionName === 'v1', docs: [doc] });
  }
  const defaults = { inventories: [], ignoreReferences: [], onBrokenReferences: 'throw', versions: {} };
  const content = {};
  for (const [id, given] of Object.entries(instances)) {
    const options = { ...defaults, id, routeBasePath: id, ...given };
    content[id] = toInstance(context, options, await loadProject(options, siteDir));
  }
  const index = await createLinker(context)({ [PLUGIN_NAME]: content, 'docusaurus-plugin-content-docs': docs });
  return {
    sitesOf: (id: string) => index.sitesOf(content[id]),
    hrefOf: (path: string, target: string) => index.resolverOf(path).resolve({ kind: 'any', target })?.href,
  };
}

test('a broken reference names the option only where a frozen page follows today', async () => {
  const pages = {
    'default/current/a.md': ':spec[gone]',
    'default/v2/a.md': ':spec[gone]',
    'default/v1/a.md': ':spec[never]',
  };
  const lines = await link(pages, { one: ONE }).catch(({ message }) => message.split('\n').slice(1));
  expect(lines).toHaveLength(3);
  expect(lines.filter((line) => line.includes('"versions"'))).toEqual([expect.stringMatching(/v2\/a\.md.*give "v2"/)]);
});

test("an instance without the version gives today's macros, and hears nothing of the frozen page", async () => {
  const files = { 'other/b.mac': "def shared ''", 'default/v1/a.md': ':spec[gone] :spec[shared]' };
  const { hrefOf, sitesOf } = await link(files, { other: { path: 'other' }, one: ONE });
  expect(hrefOf('default/v1/a.md', 'gone')).toBe('/one/-/version/v1/a-mac#gone');
  expect(hrefOf('default/v1/a.md', 'shared')).toBe('/other/b-mac#shared');
  const sites = [...sitesOf('other'), ...sitesOf('one')];
  expect(sites.map(({ mentions, isFirst, indexesProse }) => [[...mentions.keys()], isFirst, indexesProse])).toEqual([
    [[], true, true],
    [[], false, false],
    [['gone'], false, true],
  ]);
});

test("a partial that today's pages share with frozen ones follows today", async () => {
  const page = "import Both from '@site/_both.mdx';\n\n<Both />";
  const files = { '_both.mdx': ':spec[fresh]', 'default/current/a.md': page, 'default/v1/a.md': page };
  const { hrefOf, sitesOf } = await link(files, { one: ONE });
  expect(hrefOf('_both.mdx', 'kept')).toBe('/one/a-mac#kept');
  expect(
    sitesOf('one')[0]
      .mentions.get('fresh')
      ?.map(({ href }) => href),
  ).toEqual(['/default/current/a.md']);
});

test('a frozen page sees its own declarations and those of docs that have no such version', async () => {
  const declare = (name: string): string => `::spec-def[${name}]\n`;
  const { hrefOf } = await link(
    {
      'default/current/a.md': declare('newer'),
      'default/v1/a.md': declare('older'),
      'staff/v1/a.md': '',
      'wiki/current/a.md': declare('always'),
    },
    { one: ONE },
  );
  const seenBy = (path: string): string[] => ['newer', 'older', 'always', 'gone'].filter((name) => hrefOf(path, name));
  expect(seenBy('default/current/a.md')).toEqual(['newer', 'always']);
  expect(seenBy('default/v1/a.md')).toEqual(['older', 'always', 'gone']);
  expect(seenBy('staff/v1/a.md')).toEqual(['older', 'always', 'gone']);
});

test('a version that the build leaves out is not read, and one that cannot be read is named', async () => {
  const warn = vi.spyOn(console, 'warn');
  onTestFinished(() => warn.mockRestore());
  const instances = { one: { path: 'now', versions: { v2: { path: 'nowhere' } } } };
  expect((await link({ 'default/current/a.md': '' }, instances)).sitesOf('one')).toHaveLength(1);
  expect(warn).not.toHaveBeenCalled();
  await expect(link({ 'default/v2/a.md': '' }, instances)).rejects.toThrow(/version "v2".*"versions".*"nowhere"/);
});
