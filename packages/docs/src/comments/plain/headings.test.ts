import { expect, test } from 'vitest';
import { outline, readSource } from '../../../../../test/support/docs.js';

const RULER = `#${'-'.repeat(50)}\n`;
const def = (name: string): string => `def ${name} '{\n  p 1\n}'\n\n`;
const VALVES = def('gas_on') + def('gas_off');

/** Each heading's title with the names of its macros, and the summaries that macros took. */
async function read(text: string) {
  const { headings, objects } = await readSource(`print 0\n\n${text}`);
  const under = ({ line, endLine }) =>
    objects.filter((it) => it.line >= line && it.line <= endLine).map((it) => it.name);
  return {
    groups: headings.map((heading) => [heading.title, ...under(heading)].join(' / ')),
    summaries: objects.flatMap(({ doc }) => doc?.summary || []),
  };
}

test.each([
  ['######## Flow cell ########\n', 'Flow cell'],
  [`${RULER}# Flow cell\n${RULER}`, 'Flow cell'],
  ['# Flow cell\n# =========\n', 'Flow cell'],
  ['##### Flow on and off in hutch B #####\n', 'Flow on and off in hutch B'],
  ['# FLOW CELL\n', 'FLOW CELL'],
  ['# Helper macros\n', 'Helper macros'],
  ['# gas handling in hutch B\n\n', 'gas handling in hutch B'],
  [`${RULER}# Газовая система\n${RULER}\n`, 'Газовая система'],
])('%j heads the macros below it', async (comment, title) => {
  expect(await read(comment + VALVES)).toEqual({ groups: [`${title} / gas_on / gas_off`], summaries: [] });
});

test.each([`${RULER}# Let the gas flow.\n${RULER}`, '# Let the gas flow\n\n', '# Send commands to the valve\n'])(
  '%j describes the first',
  async (comment) => {
    const { groups, summaries } = await read(comment + VALVES);
    expect([groups, summaries.length]).toEqual([[], 1]);
  },
);

test('a section holds macros with comments of their own, up to the next heading or its end', async () => {
  const text = `##### Gas #####\n\n# Opens it.\n${def('a')}# Shuts it.\n${def('b')}##### Heat #####\n${def('c')}##### End of heat #####\n\n${def('d')}`;
  expect(await read(text)).toEqual({ groups: ['Gas / a / b', 'Heat / c'], summaries: ['Opens it.', 'Shuts it.'] });
});

test('a banner that closes a section opens none, and of two titles the one in capitals is shown', async () => {
  const text = `##### GAS #####\n\n##### staff only #####\n${VALVES}#---- gas end ----\n\n${def('a')}${def('b')}`;
  expect(await read(text)).toEqual({ groups: ['GAS / gas_on / gas_off'], summaries: [] });
});

test('a plain line heads only the macros without a comment, and does not end a section for only two macros', async () => {
  const pair = "# left side\ndef a 'x'\ndef b 'x'\n\n# Waits a while.\ndef c 'x'\n";
  expect((await read(pair)).groups).toEqual(['left side / a / b']);
  expect(await read(`##### Gas #####\n${def('z')}${pair}`)).toEqual({
    groups: ['Gas / z / a / b / c'],
    summaries: ['Waits a while.'],
  });
});

test('the text below a title is kept', async () => {
  const { headings } = await readSource(`print 0\n\n# Gas macros\n# Ask the staff first.\n\n${VALVES}`);
  expect(headings.map(({ title, doc }) => [title, outline(doc)])).toEqual([['Gas macros', ['Ask the staff first.']]]);
});
