import { expect, test } from 'vitest';
import type { ModelOptions } from '#semantics';
import { type Files, loadTree } from '../../../../../test/support/tree.js';
import { createRenderContext } from '../../context.js';
import { layOut } from '../../layout.js';
import { createUrls } from '../../urls.js';
import { overviewOf } from './index.js';

async function sectionsOf(files: Files, options?: Partial<ModelOptions>) {
  const project = await loadTree(files, options);
  const sections = overviewOf(createRenderContext(project, createUrls(project, layOut(project))));
  return Object.fromEntries(sections.map((section) => [section.title, section]));
}

const labelsOf = (section) => section.rows.map(({ link }) => link.label);

const LOADERS = {
  'site.mac': 'qdo a.mac\n',
  'all.mac': 'qdo a.mac\nqdo b.mac\nqdo c.mac\n',
  'run.mac': 'qdo a.mac\nqdo b.mac\nqdo c.mac\nascan th 0 1 9 1\n',
  'a.mac': 'qdo b.mac\n',
  'b.mac': '',
  'c.mac': '',
  'extra.mac': 'qdo b.mac\n',
};

test('the start-up files are those of "entry", or else those that their names and loads suggest', async () => {
  expect(labelsOf((await sectionsOf(LOADERS))['Start-up files'])).toEqual(['site.mac', 'all.mac']);
  const given = await sectionsOf(LOADERS, { entry: ['c.mac', 'a.mac'] });
  expect(labelsOf(given['Start-up files'])).toEqual(['c.mac', 'a.mac']);
});

test('the commands are those that nothing calls or a batch file uses, and those that move come first', async () => {
  const sections = await sectionsOf({
    'a.mac': `# Says hello to the user.
def greet 'print "hello"'
def park 'lower; umv sx 0'
def lower 'umv sz 0'
def tilt 'umvr th $1'
def rock 'tilt 1'
def park_old 'umv sx 1'
def _hidden 'umv sx 2'
def half(x) '{ return x / 2 }'
def user_precount 'umv sx 3'`,
    'night.do': 'tilt 2\n',
  });
  const commands = sections['Top-level commands'];
  expect(labelsOf(commands)).toEqual(['tilt', 'park', 'rock', 'greet']);
  expect(commands.rows.map(({ summary, gist }) => summary || typeof gist)).toEqual([
    'object',
    'object',
    'object',
    'Says hello to the user.',
  ]);
});

test('the list of commands is short, and one file does not fill it', async () => {
  const many = Array.from({ length: 30 }, (_, index) => `def go${index} 'umv sx ${index}'`).join('\n');
  const labels = labelsOf((await sectionsOf({ 'a.mac': many, 'b.mac': "def status 'wa'" }))['Top-level commands']);
  expect([labels.length, labels.at(-1)]).toEqual([12, 'status']);
});

test('the hardware that most macros use comes first, and links to its page', async () => {
  const { Hardware } = await sectionsOf({ 'a.mac': "def a 'umv ax 1; umv th 1'\ndef b 'umv th 2; p S[mon]'" });
  expect(Hardware.relations.map(({ links }) => links.map(({ label }) => label))).toEqual([['th', 'ax'], ['mon']]);
  expect(Hardware.relations[0].links[0].href).toMatch(/^\/macros\/-\/.*#.*th$/);
});

test('a tree with nothing to say has no overview', async () => {
  expect(await sectionsOf({ 'a.mac': 'global A' })).toEqual({});
});
