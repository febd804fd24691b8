import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { KEYWORDS, OBJECT_KINDS } from '#parser';
import { loadProject } from '#workspace';
import { makeTree, writeFiles } from '../../../../test/support/tree.js';
import { call, filesIn } from '../../test/call.js';

const name = fc.stringMatching(/^[A-Za-z][A-Za-z0-9_]{0,8}$/).filter((word) => !KEYWORDS.has(word));
const TRICKY =
  `it's " """ ''' }' \\ \\n $1 $* * ** \` | |x| x_ _ : :: .. - 1. A. # #: > <b> [1]_ {a} f(x) = ; % %UU% Å 試料
  def global if NOTE: Usage: USAGE usage example: ==== :param :spec:def:`.split(/\s+/);
const word = fc.oneof(fc.constantFrom(...TRICKY), fc.stringMatching(/^[a-z]{1,9}$/));
const declaration = fc.record({
  kind: fc.oneof(fc.constant('def' as const), fc.constantFrom(...OBJECT_KINDS)),
  name,
  isFunction: fc.boolean(),
  args: fc.uniqueArray(name, { maxLength: 4 }),
  required: fc.nat(4),
  summary: fc.array(word, { maxLength: 25 }).map((words) => [...words, 'done.'].join(' ')),
});
type Declared = typeof declaration extends fc.Arbitrary<infer Value> ? Value : never;

const takesArguments = ({ kind }: Declared) => kind === 'def' || kind === 'rdef';

function signatureOf(declared: Declared): string {
  const { name, isFunction, args, required } = declared;
  if (!takesArguments(declared)) return name;
  if (isFunction) return `${name}(${args.join(', ')})`;
  return [name, ...args.map((arg, index) => (index < required ? `<${arg}>` : `[<${arg}>]`))].join(' ');
}

const escaped = (text: string) => text.replace(/[!-/:-@[-`{-~]/g, '\\$&');
const PAGES = {
  md: (each: Declared) => `:::spec-${each.kind}[${signatureOf(each)}]\n${escaped(each.summary)}\n:::\n`,
  rst: (each: Declared) => `.. spec:${each.kind}:: ${signatureOf(each)}\n\n   \\ ${escaped(each.summary)}\n`,
};

test.each(['md', 'rst'] as const)('a skeleton from %s parses back, and checks clean against its page', async (end) => {
  const folder = makeTree();
  const declarations = fc.uniqueArray(declaration, { minLength: 1, maxLength: 5, selector: (each) => each.name });
  const property = fc.asyncProperty(declarations, async (all) => {
    writeFiles(folder, { [`page.${end}`]: all.map(PAGES[end]).join('\n') });
    writeFiles(folder, { 'made.mac': (await call(folder, 'scaffold', `page.${end}`)).stdout });
    const { files } = await loadProject({ path: join(folder, 'made.mac') });
    const objects = files[0]?.objects.map(({ kind, name, params, usage, doc }) => ({
      ...{ kind, name, params, summary: doc?.summary },
      ...(usage && !params && { usage: usage.lines, reads: usage.reads.count }),
    }));
    const expected = all.map((each) => {
      const { kind, name, summary, args, isFunction } = each;
      const plain = takesArguments(each) && !isFunction && { usage: [signatureOf(each)], reads: args.length };
      return { kind, name, summary, params: takesArguments(each) && isFunction ? args : null, ...plain };
    });
    expect(objects).toEqual(expected);
    expect((await call(folder, 'check', '.')).stdout).toBe('');
  });
  await fc.assert(property, { seed: 5, numRuns: 150 });
});

const DESIGN = `:::spec-def[gap_to <gap> [<wait>]]
Set the \`gap\`, as :spec-def[gap_of()] reports it.

It waits for the blades.

- \`gap\`: The opening in mm.
- \`wait\`: Seconds to settle.
:::

::spec-def[gap_of(slit)]
`;

test("writes the style guide's docstring", async () => {
  const folder = makeTree({ 'design.md': DESIGN });
  expect((await call(folder, 'scaffold', 'design.md', '--out', 'slits.mac')).code).toBe(0);
  expect(filesIn(folder)['slits.mac']).toContain(`def gap_to '{
  """
  Set the \`\`gap\`\`, as :spec:def:\`gap_of()\` reports it.

  It waits for the blades.

  USAGE::

    > gap_to <gap> [<wait>]

  ARGUMENTS:
    Required arguments:
      :gap: The opening in mm.

    Optional arguments:
      :wait: Seconds to settle.

  """
`);
  expect(await call(folder, 'check', '.', '--style')).toMatchObject({ code: 0, stdout: '' });
});

test('overwrites nothing, and says what it cannot do', async () => {
  const folder = makeTree({
    'design.md': DESIGN,
    'slits.mac': 'mine',
    'none.md': '# Hi',
    'bad.md': '::spec-def[f(if)]',
  });
  expect((await call(folder, 'scaffold', 'design.md', '--out', 'slits.mac')).code).toBe(2);
  expect(filesIn(folder)['slits.mac']).toBe('mine');
  expect((await call(folder, 'scaffold', 'none.md')).stderr).toContain('Nothing is declared in "none.md"');
  expect((await call(folder, 'scaffold', 'bad.md')).stderr).toContain('bad.md:1: "if" cannot be a name');
});

test('a description keeps its admonitions, and the words around a declaration inside it', async () => {
  const page = `::::spec-def[outer]
Before :spec-global[A[]], not \\:spec[this].

:::note
Mind the gap.
:::

:::spec-def[inner]
Its own words.
:::

After it.
::::
`;
  const { stdout } = await call(makeTree({ 'page.md': page }), 'scaffold', 'page.md');
  const [outer, inner] = stdout.split('def inner');
  expect(outer).toContain('Before :spec:global:`A[]`, not :spec[this].\n\n  Mind the gap.\n\n  After it.\n\n  USAGE');
  expect(inner).toContain('Its own words.');
});

test("reST fields become a function's arguments and its return value", async () => {
  const page = '.. spec:def:: gap_of(slit)\n\n   Reads it.\n\n   :param str slit: Which one.\n   :returns: The gap.\n';
  const { stdout } = await call(makeTree({ 'page.rst': page }), 'scaffold', 'page.rst');
  expect(stdout).toContain('      :slit: Which one [str].\n\n  :returns: The gap.\n');
});
