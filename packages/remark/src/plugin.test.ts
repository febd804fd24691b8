import { toHtml } from 'hast-util-to-html';
import remarkDirective from 'remark-directive';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { type PluggableList, unified } from 'unified';
import { expect, test } from 'vitest';
import { BUILTINS } from '#language';
import { loadTree, makeTree } from '../../../test/support/tree.js';
import { type Options, remarkSpec } from './plugin.js';

const FILES = {
  'motors.mac': 'def move \'{\n"""Moves <a> motor."""\np 1\n}\'\ndef __anon__ \'p 1\'\nglobal A[]\n',
  'optics/slits.mac': "def slit 'p 1'\n",
};

function toHtmlWith(plugins: PluggableList) {
  const processor = unified().use(remarkParse).use(plugins).use(remarkRehype);
  processor.compiler = (tree) => toHtml(tree as Parameters<typeof toHtml>[0]);
  return processor;
}
const convert = (text: string, options: Options = {}) =>
  toHtmlWith([[remarkSpec, { path: makeTree(FILES), ...options }]]).process(text);

test.each(['absent', 'before', 'after'])('links are made with remark-directive %s', async (place) => {
  const ours: PluggableList = [[remarkSpec, { path: makeTree(FILES), baseUrl: '/bl/', routeBasePath: 'ref' }]];
  const plugins = [
    ...(place === 'before' ? [remarkDirective] : []),
    ...ours,
    ...(place === 'after' ? [remarkDirective] : []),
  ];
  const file = await toHtmlWith(plugins).process(
    ':spec-def[move <motor>]: :spec[__anon__] :spec[the `A` array]{to=A} :spec stays\n\n:::spec-def own <x>\n:spec[own]\n:::',
  );
  expect(String(file).split('\n')).toEqual([
    '<p><a href="/bl/ref/motors-mac#move"><code>move &#x3C;motor></code></a>: ' +
      '<a href="/bl/ref/-/source/motors-mac#L5"><code>__anon__</code></a> ' +
      '<a href="/bl/ref/motors-mac#A">the <code>A</code> array</a> :spec stays</p>',
    '<h2 id="def-own"><em>def</em> <code>own &#x3C;x></code></h2>',
    '<p><a href="#def-own"><code>own</code></a></p>',
  ]);
  expect(file.messages).toEqual([]);
});

test('a tree that was parsed elsewhere works too, and a loaded project makes it synchronous', async () => {
  const text = ':spec[__anon__]\n\n:::spec-def[own]\nBody\n:::';
  const tree = unified().use(remarkParse).use(remarkDirective).parse(text);
  const processor = toHtmlWith([[remarkSpec, { project: await loadTree(FILES) }]]);
  expect(String(processor.stringify(processor.runSync(tree, text)))).toMatch(
    /#L5"><code>__anon__<.*id="def-own".*<\/h2>\n<p>Body/s,
  );
});

test('embeds are ordinary nodes, below their section, with ids that do not repeat', async () => {
  const html = String(
    await convert('## Part\n::spec-macro-file[motors.mac]\n::spec-object[move]\n::spec-macro-dir[optics]'),
  );
  const ids = [...html.matchAll(/ id="([^"]*)"/g)].map(([, id]) => id);
  expect(ids).toEqual(
    expect.arrayContaining(['motors-mac--move', 'again-2-motors-mac--move', 'optics-slits-mac--slit']),
  );
  expect(ids).toEqual([...new Set(ids)]);
  expect(html).toMatch(/<h3[^>]*>motors.mac<\/h3>/);
  expect(html).toContain('Moves &#x3C;a> motor.');
});

test('what is broken is code, with a message at its place', async () => {
  const file = await convert('Text\n\nA :spec[mvoe2] :spec[mov] :spec[esrf_io] :spec-deff[x]\n::spec-object[slot]', {
    ignoreReferences: ['esrf_*', 'mvoe2'],
  });
  expect(
    file.messages.map(({ line, column, ruleId, reason }) => [line, column, ruleId, /Did you.*/.exec(reason)?.[0]]),
  ).toEqual([
    [3, 42, 'unknown-spec-directive', 'Did you mean "spec-def"?'],
    [3, 16, 'broken-reference', expect.stringContaining('"move"')],
    [4, 1, 'broken-reference', expect.stringContaining('"slit"')],
  ]);
  expect(String(file)).toContain('<code>mov</code> <code>esrf_io</code> <code>x</code>');
});

test('"onBrokenReferences" is obeyed', async () => {
  await expect(convert(':spec[nowhere]', { onBrokenReferences: 'throw' })).rejects.toThrow('"nowhere"');
  expect((await convert(':spec[nowhere]', { onBrokenReferences: 'ignore' })).messages).toEqual([]);
});

test('a built-in without a help page is code, and no fault', async () => {
  const { name } = [...BUILTINS.values()].find(({ url }) => url === null) ?? {};
  const file = await convert(`:spec[${name}]`);
  expect([String(file), file.messages]).toEqual([`<p><code>${name}</code></p>`, []]);
});

test('a missing folder is named as the cause', async () => {
  const { messages } = await convert(':spec[move]', { path: `${makeTree()}/absent` });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(['missing-path', 'broken-reference']);
});

test('running twice changes nothing', async () => {
  const options = { path: makeTree(FILES) };
  const text = ':spec[move] :spec[lost]\n::spec-def[own]\n::spec-object[slit]';
  const again = function (this: ThisParameterType<typeof remarkSpec>) {
    return remarkSpec.call(this, options);
  };
  const [once, twice] = await Promise.all([
    convert(text, options),
    toHtmlWith([[remarkSpec, options], again]).process(text),
  ]);
  expect(String(twice)).toBe(String(once));
  expect(twice.messages).toHaveLength(1);
});
