import { expect, onTestFinished, test, vi } from 'vitest';
import { createResolver } from '#docs';
import type { Diagnostic } from '#semantics';
import { loadTree } from '../../../../test/support/tree.js';
import type { Site } from '../site.js';
import { createReporter } from './reporter.js';

const at = (line: number): Diagnostic => ({
  id: 'x',
  severity: 'warning',
  file: 'a.md',
  line,
  column: 1,
  message: 'Lost.',
});

async function sitesWith(...severities: string[]) {
  const project = await loadTree({ 'a.mac': "def a 'p 1'\n" });
  const resolver = createResolver(project);
  return severities.map((onBrokenReferences) => ({ project, resolver, options: { onBrokenReferences } }) as Site);
}

test('the strictest instance decides for the pages', async () => {
  const sites = await sitesWith('ignore', 'throw');
  expect(() => createReporter('.', false)(sites, { broken: [at(3)], faults: [] })).toThrow('a.md:3:1');
});

test('a live preview warns in place of throwing, and only of what is new', async () => {
  const said: string[] = [];
  const warn = vi.spyOn(console, 'warn').mockImplementation((text) => said.push(text));
  onTestFinished(() => warn.mockRestore());
  const sites = await sitesWith('throw');
  const reportBroken = createReporter('.', true);
  for (const broken of [[at(1)], [at(1)], [at(1), at(2)]]) reportBroken(sites, { broken, faults: [] });
  expect(said.map((text) => text.match(/a\.md:\d/g))).toEqual([['a.md:1'], ['a.md:2']]);
});
