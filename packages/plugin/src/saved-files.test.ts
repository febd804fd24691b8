import type { LoadContext } from '@docusaurus/types';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { DEFAULT_OPTIONS } from '#semantics';
import { type Files, makeTree, writeFiles } from '../../../test/support/tree.js';
import { createContentLoader } from './content.js';
import { logger } from './docusaurus-packages.js';
import type { PluginOptions } from './options.js';

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }));
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

const OLD = 'x = 1 )\n';

async function start(isPreview: boolean) {
  const siteDir = makeTree({ 'macros/a.mac': OLD, 'macros/b.mac': OLD });
  const printed: string[] = [];
  vi.spyOn(logger, 'warn').mockImplementation((text) => void printed.push(String(text)));
  vi.spyOn(logger, 'report').mockReturnValue((text) => void printed.push(String(text)));
  const options = { ...DEFAULT_OPTIONS, routeBasePath: 'macros', inventories: [] } as unknown as PluginOptions;
  const loader = createContentLoader({ siteDir, baseUrl: '/', siteConfig: {} } as LoadContext, options, isPreview);
  await loader.load();
  async function save(files: Files): Promise<void> {
    writeFiles(siteDir, files);
    await loader.load();
  }
  async function places(): Promise<string[]> {
    await vi.runAllTimersAsync();
    return printed.splice(0).flatMap((text) => text.match(/\w+\.mac:\d+/g) ?? []);
  }
  return { printed, save, places };
}

test('a preview prints only what a save has added, and only after the page is loaded', async () => {
  const { printed, save, places } = await start(true);
  expect(await places()).toEqual([]);
  await save({ 'macros/a.mac': `wa\n${OLD}y = 2 ]\nz = 3 ] # specdoc-ignore syntax-error\n` });
  expect(printed).toEqual([]);
  expect(await places()).toEqual(['a.mac:3']);
  await save({ 'macros/a.mac': `y = 2 ]\n${OLD}` });
  expect(await places()).toEqual([]);
});

test('of quick saves the last counts, and a new file is checked whole', async () => {
  const { save, places } = await start(true);
  await save({ 'macros/c.mac': 'y = 2 ]\n' });
  await save({ 'macros/c.mac': `wa\n${OLD}` });
  expect(await places()).toEqual(['c.mac:2']);
});

test('a build prints none', async () => {
  const { save, places } = await start(false);
  await save({ 'macros/a.mac': 'y = 2 ]\n' });
  expect(await places()).toEqual([]);
});
