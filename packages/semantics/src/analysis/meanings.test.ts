import { expect, test } from 'vitest';
import { createLoader } from '#workspace';
import { makeTree, writeFiles } from '../../../../test/support/tree.js';
import { findCodeLinks } from './links.js';

test('a save in one file changes what the names in another mean', async () => {
  const path = makeTree({ 'a.mac': "def go 'quietly park; x = GAIN'", 'b.mac': '' });
  const loader = createLoader({ path });
  async function after(library: string) {
    writeFiles(path, { 'b.mac': library });
    const project = await loader.load();
    const [file] = project.files;
    const [go] = file?.objects ?? [];
    if (!file || !go) throw new Error('a.mac was not read');
    const { uses, callers } = project.analysis;
    const linked = findCodeLinks(project, file).map(({ start, end }) => file.text.slice(start, end));
    expect(linked).toEqual(['go', ...(uses.get(go)?.calls.toReversed() ?? []), ...(uses.get(go)?.reads ?? [])]);
    return [...linked.slice(1), callers.get('park')?.length ?? 0];
  }
  expect(await after("def park 'wa'")).toEqual([0]);
  expect(await after("def park 'wa'\ndef quietly '$*'")).toEqual(['quietly', 'park', 1]);
  expect(await after("def park 'wa'\ndef quietly 'print \"$*\"'\nglobal GAIN")).toEqual(['quietly', 'GAIN', 0]);
  expect(await after('')).toEqual([0]);
});
