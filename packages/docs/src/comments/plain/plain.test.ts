import { describe, expect, test } from 'vitest';
import { outline, readObject, readSource, readSummaries } from '../../../../../test/support/docs.js';

/** Code before the comment under test, so that it is not the file's header. */
const START = 'print 0\n\n';
const PARK = "def park '{\n  umv sx 0\n}'\n";
const LONG_LINE = 'drive the sample stage to its home and wait until it stands';
const RULER = `#${'-'.repeat(50)}\n`;

describe('a comment above a macro', () => {
  test.each([
    ['# Drive the stage home.\n', 'Drive the stage home.'],
    ['# Drive the stage to its home position\n\n', 'Drive the stage to its home position'],
    [`${RULER}## Drive the stage home. Then wait.\n${RULER}`, 'Drive the stage home.'],
    ['# park - drive the stage home\n', 'drive the stage home'],
    ['# park\n# ====\n# Drive the stage home\n', 'Drive the stage home'],
    ['# Drive the stage to the\n# home position\n# Takes a minute\n', 'Drive the stage to the home position'],
    ['# Drive a stage, e.g. sx, home.\n', 'Drive a stage, e.g. sx, home.'],
    [`${RULER}# Stage macros\n${RULER}# Drive the stage home.\n`, 'Drive the stage home.'],
    ["# Drive the stage home.\n#def park 'umv sx 1'\n", 'Drive the stage home.'],
    ['# Drive the stage home.\nglobal AT_REST\n', 'Drive the stage home.'],
    ['# 2019-03-04 KL: no longer waits for the brake\n# Drive the stage home.\n', 'Drive the stage home.'],
    ['# List the global variables\n', 'List the global variables'],
    ['# Send commands to the stage\n', 'Send commands to the stage'],
    ['# park <speed> [<x>]\n# Drive the stage home\n', 'Drive the stage home'],
    ['# $1 = the speed\n#\n# Drive the stage home\n', 'Drive the stage home'],
    ['# park: drive the stage home\n\n# uses the old brake\n', 'drive the stage home'],
    ['#**************\n#* STAGE PARK *\n#* Drives the *\n#* stage home *\n#**************\n', 'Drives the stage home'],
    ['#+---------------------+\n#| Drive the sx stage home |\n#+---------------------+\n', 'Drive the sx stage home'],
    ['# Drive home in 5 min. or less. Then wait.\n', 'Drive home in 5 min. or less.'],
    ['# Drive to pos. X1 of the rail.\n', 'Drive to pos. X1 of the rail.'],
    ['# drive the stage home. then wait\n', 'drive the stage home.'],
    ['# Drive the sample stage back\n# onto its home switch\n', 'Drive the sample stage back onto its home switch'],
    ['# Drive the sample stage home\n# added the brake\n', 'Drive the sample stage home'],
    ['# ステージを原点に戻します。その後待ちます。\n', 'ステージを原点に戻します。'],
    ['# ステージを原点に戻して、\n# ブレーキをかけます。\n', 'ステージを原点に戻して、ブレーキをかけます。'],
    [
      '# Drive the stage home (the far end of the long rail)\n# if it is there, the brake is set.\n',
      'Drive the stage home (the far end of the long rail)',
    ],
    ['# Drive to the place in\n#   rail.mac\n', 'Drive to the place in rail.mac'],
    ['# Good for the long rail\n# Drives the stage home\n', 'Drives the stage home'],
    ['# go [%speed% %place%]\n# Drives the stage home\n', 'Drives the stage home'],
    ['# Drives the sample stage home\n# printvar RailPV\n', 'Drives the sample stage home'],
    ['# Drive the stage home via\n# GPIB\n', 'Drive the stage home via GPIB'],
    ["# Drive to the rail's\n# Limit switch\n", "Drive to the rail's Limit switch"],
    [
      '# drive the sample stage home to keep other\n# detectors clear of the long rail all night\n',
      'drive the sample stage home to keep other detectors clear of the long rail all night',
    ],
    ...['return 0 if all went well', 'if it is there, stop', 'those on the rail go first'].map((next) => [
      `# ${LONG_LINE}\n# ${next}\n`,
      LONG_LINE,
    ]),
    ['# Drive home as in rail.mac\n# take a coffee\n', 'Drive home as in rail.mac'],
    ['# Drive the stage home, K. Lind, May 2019\n', 'Drive the stage home, K. Lind'],
    ['# @param speed in mm/s\n# Drives the stage home\n', 'Drives the stage home'],
    ['# Function: drives the stage home\n', 'drives the stage home'],
    ['#   helpers\n#\n# park\n#\n# Drives the stage home\nPARKED = 0\n', 'Drives the stage home'],
    ...[
      'Called from the scan loop',
      'Used for the night',
      'based on the mode, drive the stage home',
      'Check input string is valid',
      'For moving the stage home',
      'For each stage go home',
      'Wait until the brake was released',
      'Print what was moved',
    ].map((text) => [`# ${text}\n`, text]),
    ['# Drive back to the place\n# recorded on the last run\n', 'Drive back to the place recorded on the last run'],
    ['# drive the stage home. needs to run first.\n', 'drive the stage home.'],
    ['# I/O test of the stage\n', 'I/O test of the stage'],
    ['# 把样品台移回原点\n', '把样品台移回原点'],
    ['# Возвращает столик в исходное\n# положение. Затем ждёт.\n', 'Возвращает столик в исходное положение.'],
  ])('%j describes it', async (comment, summary) => {
    expect((await readSummaries(START + comment + PARK)).park).toBe(summary);
  });

  test.each([
    RULER,
    '#*#*#*#*#*#*#*#\n',
    '######## Sample changer ########\n',
    `${RULER}# Sample changer\n${RULER}`,
    '# Internal helper functions\n',
    '# These need the brake to be released\n',
    '# $Id: stage.mac 12 2019-03-04 kl $\n',
    '# -*- mode: spec -*-\n',
    '# park\n',
    '# umv sx 10\n',
    '# epics_put("x:brake", 1)\n',
    "# Drive the stage away.\n#def leave '{\n#  go on and on\n#}'\n",
    '# go_away drives the stage out\n',
    'sleep(1)\n# the brake needs this long to close\n\n',
  ])('%j does not', async (comment) => {
    expect((await readSummaries(`${START}${comment}${PARK}def go_away ''\n`)).park).toBeNull();
  });

  test.each([
    'TODO: find out why this is slow',
    'Written by K. Lind',
    'the brake is always set for',
    'this is a new version, try it first',
    'The brake has to be off',
    'speed = how fast, in mm/s',
    'Works only on Mondays!',
    'brake',
    'Is this still needed?',
    'remove this after the run',
    'old version',
    'change later to take a speed',
    'ACHTUNG! the rail is loose',
    'means brake=1',
    'First line is to use up the argument',
    'this macro expects a speed and a place',
    'for compatibility',
    'Edit the park macro to suit the rail',
    'the math used here requires rail.mac',
    'rail 1 20',
    'taken from the old rail',
    'Updated for the new controller',
    'tested May 2019',
    'the brake was too slow',
    'RAIL has been dropped',
    'no longer used',
    'All stages on the long rail of hutch B need to be homed first',
    "doesn't work yet",
    'we use the left rail',
    'the controller hangs here',
    'Good for the long rail',
    'This is for hutch B only',
    'The first argument to park is a speed',
  ])('%j is kept as a remark', async (text) => {
    const { doc } = await readObject(`${START}# ${text}\n${PARK}`, 'park');
    expect(doc).toMatchObject({ style: 'remark', summary: '' });
    expect(outline(doc).join()).toContain(text.replace('TODO: ', ''));
  });

  test.each([
    ['go_to place speed', ''],
    ['go_to home (the far end)', ''],
    ['go_to drives home', 'go_to drives home'],
  ])('%j above go_to gives %j', async (text, summary) => {
    expect((await readObject(`${START}# ${text}\ndef go_to 'p 1'`, 'go_to')).doc?.summary).toBe(summary);
  });

  test('a commented-out call of a macro is not a summary', async () => {
    expect((await readSummaries(`${START}# brake_off 1 2\n${PARK}`)).park).toBeFalsy();
  });

  test('one that stands nearer than the description is kept after it', async () => {
    const { doc } = await readObject(`${START}# park drives the stage home.\n\n# needs air\n${PARK}`, 'park');
    expect(outline(doc)).toEqual(['park drives the stage home.', 'needs air']);
  });

  test('heads a group of one-line macros, unless its words fit only the first', async () => {
    const macros = "def valve_open 'v 1'\ndef valve_shut 'v 0'\n";
    expect((await readSummaries(`${START}# gas valve on the left\n${macros}`)).valve_open).toBeNull();
    expect((await readSummaries(`${START}# open the gas valve\n${macros}`)).valve_open).toBe('open the gas valve');
  });

  test('two words head a long row of one-line macros', async () => {
    const macros = ['imager_x', 'dx', 'dy', 'dz', 'dr'].map((name) => `def ${name} 'p 1'\n`).join('');
    expect((await readSummaries(`${START}# Imager place\n${macros}`)).imager_x).toBeNull();
  });

  test('a run-on comment gives a short summary and keeps all its text', async () => {
    const { doc } = await readObject(START + `# ${'move on and '.repeat(6)}\n`.repeat(9) + PARK, 'park');
    expect(doc?.summary).toMatch(/^move on .{150,195}…$/);
    expect(outline(doc).join().split('\n')).toHaveLength(9);
  });
});

describe('other places', () => {
  test('first in the body, unless it is about the first step', async () => {
    const text = [
      "def a '{\n  # Drives the stage home.\n  umv sx 0\n}'",
      "def b '{\n  # check the arguments\n  if ($# != 1) exit\n}'",
      "def c '{\n  # release the brake\n  brake 0\n  # and go\n  umv sx 0\n}'",
      "def d '{ # It\\'s the way home\n  umv sx 0\n}'",
      "def e '{\n  umv sx 0\n}' # end of the stage part",
      "def f '#$*'",
    ].join('\n');
    const expected = { a: 'Drives the stage home.', b: null, c: null, d: "It's the way home", e: null, f: null };
    expect(await readSummaries(text)).toEqual(expected);
  });

  test('a list in the header describes each macro that it names', async () => {
    const header = '# Stage control.\n#\n# park  -> drive home\n# leave -> drive out of\n#          the beam\n';
    expect(await readSummaries(`${header}${PARK}def leave ''`)).toEqual({
      park: 'drive home',
      leave: 'drive out of the beam',
    });
  });

  test.each([
    '# User macros: park- drive it home\n',
    '#   park <speed>      drive it home\n',
    '#   * park: drive it home\n',
    '# park 2\n#    drive it home\n',
  ])('%j in the header describes the macro', async (list) => {
    expect((await readSummaries(`# Stage control.\n#\n${list}\n${START}${PARK}def leave ''`)).park).toBe(
      'drive it home',
    );
  });

  test('a header describes the macro that the file is named after', async () => {
    const text =
      "# stage.mac\n# by K. Lind\n#\n# Move the sample to a position.\n\nglobal X\n\ndef stage ''\ndef _go ''";
    expect(await readSummaries(text)).toEqual({ X: null, stage: 'Move the sample to a position.', _go: null });
  });

  test("a global's first assignment, also under a test", async () => {
    const text = `global A1 A2\n\n# Time to settle\nif (unset("A1")) A1 = 2\n\nA2 = 1\nA2 = 2 # changed`;
    expect(await readSummaries(text)).toEqual({ A1: 'Time to settle', A2: null });
  });

  test('variables', async () => {
    const text = `${START}global A1, A2  # mm\nglobal B1      # Speed of the\n               # slow axis\nglobal B2\n
# Time to settle
global C1\n\n# Limits of travel\nglobal D1\nglobal D2\n\n# global E0\nglobal E1\n`;
    expect(await readSummaries(text)).toEqual({
      ...{ A1: 'mm', A2: 'mm', B1: 'Speed of the slow axis', B2: null },
      ...{ C1: 'Time to settle', D1: null, D2: null, E1: null },
    });
  });

  test('a description in the body comes before a label above', async () => {
    const { doc } = await readObject(`${START}# hutch C\ndef a '{\n  # Drives the stage home.\n  umv sx 0\n}'`, 'a');
    expect([doc?.summary, outline(doc)]).toEqual(['Drives the stage home.', ['Drives the stage home.', 'hutch C']]);
  });

  test('a word of its name does not mark a remark', async () => {
    expect(await readSummaries(`${START}# Note the position\ndef note 'p 1'`)).toEqual({ note: 'Note the position' });
  });

  test('a warning in capitals that opens the body is kept as a remark', async () => {
    const { doc } = await readObject(`def a '{\n  # BRAKE IS OFF\n\n  umv sx 0\n}'`, 'a');
    expect([doc?.style, outline(doc)]).toEqual(['remark', ['BRAKE IS OFF']]);
  });

  test('one word beside a macro is enough', async () => {
    expect(await readSummaries(`${START}def g_sect 'G[1]'  # sector\n`)).toEqual({ g_sect: 'sector' });
  });

  test('a piece of a chain', async () => {
    const text = `${START}# Park before each count.\ncdef("user_precount", "park;", "stage")\n`;
    expect(await readSummaries(text)).toEqual({ user_precount: 'Park before each count.' });
  });
});

describe('the header', () => {
  test('drops keywords and the file name, and folds the licence and the change log', async () => {
    const { doc, objects } = await readSource(`#!/usr/bin/spec
# stage.mac
# $Revision: 4 $
# Copyright (c) 2019 The Institute.
# All rights reserved.
#
# Control of the sample stage.
# 2019-03-04 KL made the brake optional

${PARK}`);
    expect(doc?.summary).toBe('Control of the sample stage.');
    expect(outline(doc)).toEqual([
      'Control of the sample stage.',
      'Copyright, folded(Copyright (c) 2019 The Institute.\nAll rights reserved.)',
      'Change log, folded(text(2019-03-04 KL made the brake optional))',
    ]);
    expect(objects[0]?.doc).toBeNull();
  });

  test('is not the comment that touches the first macro', async () => {
    const { doc, objects } = await readSource(`# Drive the stage home.\n${PARK}`);
    expect([doc, objects[0]?.doc?.summary]).toEqual([null, 'Drive the stage home.']);
  });

  test.each([
    ['# DO NOT EDIT. It is written anew at each start.\n\nglobal X\n', ''],
    ['# This program is distributed in the hope that it is of use,\n# but without any warranty.\n\nglobal X\n', ''],
    ['# 2019-03-04 KL made the brake optional\n\nglobal X\n', ''],
    ['# Karin Lind\n# Beamline: 7A\n#\n# Drives the sample rail.\n\nglobal X\n', 'Drives the sample rail.'],
    ['# Do not edit this file!\n#\n# Drives the sample rail.\n\nglobal X\n', 'Drives the sample rail.'],
    ['# go to the first film\numv sx 0\n\n# and the second\numv sx 1\n', undefined],
    ['# This file is part of the rail project\n\nglobal X\n', ''],
    ['# Generic SPEC macros\n# October - November 2017\n\nglobal X\n', ''],
    ["# park - drives it home\n# leave - drives it out\n\ndef park ''\ndef leave ''", ''],
    ['# length of the rail\nRAIL = 20\n', undefined],
    ['# settings of the sample stage\nRAIL = 20\n', 'settings of the sample stage'],
  ])('%j gives the summary %j', async (text, summary) => {
    expect((await readSource(text)).doc?.summary).toBe(summary);
  });

  test.each([
    'K. Lind, Rail Laboratory',
    'Karin Lind and Tom Berg',
    'Karin Lind, Department of Physics, Lund University',
    'Tue May  3 10:12:11 CEST 2019',
    '03.05.19 KL made it',
    'Based on the work of T. Berg',
    'Originally written for hutch B',
    'This file was made by a script',
    'Requires spec 6.02 or later',
    'load with: qdo rail.mac',
    'See https://example.org/rail for details',
    'Ask Karin (kl@example.org) about it',
    'SPEC macro file',
    'old_rail macro.',
  ])('skips %j for the summary, and keeps its text', async (line) => {
    const { doc } = await readSource(`# ${line}\n#\n# Drives the rail.\n\nglobal X\n`);
    expect(doc?.summary).toBe('Drives the rail.');
    expect(outline(doc).join()).toContain(line.slice(0, 3));
  });

  test.each(['Title: ', 'stage.mac  ', 'stage.mac '])('leaves %j out of the summary', async (start) => {
    expect((await readSource(`# ${start}Drives the rail.\n\nglobal X\n`)).doc?.summary).toBe('Drives the rail.');
  });

  test.each([
    `${RULER}# Detector swap\n${RULER}\n${PARK}`,
    '# release the rail brake\nepics_put("x:railBrake", 0)\n',
    "# _stage - drives it home\n# leave - drives it out\n\ndef _stage ''\ndef leave ''",
    "# go_in  drives it home\n# go_out  drives it out\n\ndef go_in ''\ndef go_out ''",
  ])('%j is about a part, and not the file', async (text) => {
    expect((await readSource(text)).doc?.summary).toBeFalsy();
  });

  test('of a batch file', async () => {
    const { doc } = await readSource('# Overnight map of sample 3\numv sx 0\n', {}, 'night.do');
    expect(doc?.summary).toBe('Overnight map of sample 3');
  });
});

test('line ends, columns, lists, labels and addresses are kept', async () => {
  const comment = `# Drive home, <b>slowly</b>.
# See https://example.org/stage, not javascript:alert(1).
#
#   sx     0.0
#   sy    12.5
#
# - brake off
# - brake on
#
# Usage: park <speed>
#   The speed is in mm/s.
# Example: park 2
# See also: leave, the manual
`;
  expect(outline((await readObject(START + comment + PARK, 'park')).doc)).toEqual([
    'Drive home, <b>slowly</b>.\nSee link(https://example.org/stage), not javascript:alert(1).',
    'text(sx     0.0\nsy    12.5)',
    'list(listItem(brake off)|listItem(brake on))',
    'Usage(usage(park <speed>))',
    'The speed is in mm/s.',
    'Example(spec(park 2))',
    'See also(specReference(leave), the manual)',
  ]);
});
