import { expect, test } from 'vitest';
import { toModel } from '#workspace';
import { loadTree } from '../../../../test/support/tree.js';
import { coverageOf } from '../coverage.js';

const LIBRARY =
  "global GAIN\ndef send(text) '{ ser_put(3, text) }'\ndef lamp_on 'put(\"lamp\", 1)'\ndef park 'umv sx 0 sy 0'\ndef put(pv, v) '{ epics_put(\"bl7:\" pv, v) }'";
/** Makes a body too long to quote. */
const WAIT =
  'while (wait(0x21) && wait(0x22) && wait(0x24) && wait(0x20)) sleep(0.01); while (wait(0x21) && wait(0x22) && wait(0x24)) sleep(0.01)';

async function gistOf(definition: string) {
  const { files } = toModel(await loadTree({ 'a.mac': definition, 'lib.mac': LIBRARY }));
  return files[0].objects[0].gist;
}

test.each([
  ["''", 'Does nothing'],
  [
    `(s) '{ local t; ${'t = t substr(s, GAIN, 1); '.repeat(6)}return t }'`,
    'Computes from `s` and `GAIN`; touches no hardware',
  ],
  [`(s) '{ local t; ${'t = t substr(s, GAIN, 1); '.repeat(6)}return mca_get() }'`, 'Returns `mca_get()`'],
  [`(s) '{ local t; ${'t = t mca_get(0, 1, s); '.repeat(6)}return t }'`, 'Uses `mca_get`'],
  ['\'send("OPEN 1")\'', 'Sends `OPEN 1` to serial line `3`'],
  ["'{\n for (i = 0; i < 3; i++) {\n  wa # look\n  ct\n }\n}'", 'Same as `for (i = 0; i < 3; i++) { wa; ct }`'],
  ["'{\n if ($1) wa\n else ct\n}'", 'Same as `if ($1) wa; else ct`'],
  ["'lamp_on'", 'Same as `lamp_on`; writes `1` to `bl7:lamp`'],
  ["'{ umv sx 0 }'", 'Same as `umv sx 0`'],
  ["'{\n  # first\n  park\n  ct 1\n}'", 'Same as `park; ct 1`; moves `sx` and `sy`'],
  ["(x) '{ local y; return x * 2 }'", 'Returns `x * 2`'],
  ['\'epics_get("bl7:dx")\'', 'Reads `bl7:dx`'],
  ['\'epics_put("bl7:dx", $1)\'', 'Writes its argument to `bl7:dx`'],
  ['\'put("lamp", 1)\'', 'Writes `1` to `bl7:lamp`'],
  ['\'if (GAIN) epics_put("bl7:dx", 1)\'', 'Same as `if (GAIN) epics_put("bl7:dx", 1)`'],
  ['\'ser_put(2, "PR1\\r")\'', 'Sends `PR1` to serial line `2`'],
  ['(dev) \'{ tango_io(dev, "Open") }\'', 'Sends the device command `Open`'],
  ['\'unix("lpr a.ps")\'', 'Runs `lpr a.ps` in the shell'],
  [`'{ close_it; A[waxsx] = 0; move_em; ${WAIT} }'`, 'Moves `waxsx`; calls `close_it`'],
  [`'{ dscan $1 -1 1 9 1; ubr 1 1 1; ${WAIT} }'`, 'Scans the given motor; moves the diffractometer'],
  [
    `'{ printf("*** Cooling down to %g K ***\\n", $1); GAIN = 1; ${WAIT} }'`,
    'Prints “Cooling down to … K”; sets `GAIN`',
  ],
  [`'{ if ($# != 1) { print "That is not right"; exit }; one; two; ${WAIT} }'`, 'Calls `one` and `two`'],
  [`'{ GAIN = getval("New gain:", GAIN); ${WAIT} }'`, 'Asks “New gain”; sets `GAIN`'],
  [`'{ cdef("measure0", "GAIN++; mv th 1;", "k"); ${WAIT} }'`, 'Adds code to `measure0`'],
])('def m %s', async (rest, gist) => {
  expect(await gistOf(`def m${rest.startsWith('(') ? '' : ' '}${rest}`)).toBe(gist);
});

test('a hook says when it runs', async () => {
  expect(await gistOf("def user_premove 'beep'")).toBe('Runs just before a move starts. Same as `beep`');
});

test('a gist is no summary: it gives way to one, and coverage does not count it', async () => {
  const project = await loadTree({ 'a.mac': "def a 'wa'\n\n# Park the stage.\ndef b 'umv sx 0'" });
  expect(toModel(project).files[0].objects.map(({ doc, gist }) => [doc?.summary, gist])).toEqual([
    [undefined, 'Same as `wa`'],
    ['Park the stage.', null],
  ]);
  expect(coverageOf(project.files, project.options, String)).toMatchObject({ documented: 1, total: 2 });
});

test.each([
  ['a.mac', "def _low 'wa'\ndef f() '{ }'\ndef go 'mv sx 0'", 'Defines `go`, `f` and `_low`; its macros move `sx`'],
  ['a.mac', 'qdo x.mac\nqdo /bl/y.mac', 'Loads `x.mac` and `y.mac`'],
  ['a.mac', 'global A1 B1', 'Declares `A1` and `B1`'],
  ['a.do', 'umv sx 1\nascan th 0 1 9 1', 'Moves `sx`; scans `th`'],
])('the file %s with %s', async (name, text, gist) => {
  expect(toModel(await loadTree({ [name]: text })).files[0].gist).toBe(gist);
});
