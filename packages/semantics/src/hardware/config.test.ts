import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createLoader } from '#workspace';
import { loadTree, makeTree } from '../../../../test/support/tree.js';
import { parseConfig } from './config.js';

const motor = (controller: string, rest: string): string =>
  `MOT000 = ${controller} 2000 1 2000 200 50 125 0 0x003 ${rest}`;
const rows = (...lines: string[]): unknown[] =>
  parseConfig(lines.join('\n')).entries.map(({ mnemonic, name, pv, macroPrefix }) => [
    mnemonic,
    name,
    pv ?? macroPrefix,
  ]);

test('gives each motor its name, and its PV or its macro prefix', () => {
  expect(
    rows(
      'VM_EPICS_M1\t = bl7:a: 2',
      'PSE_MAC_MOT = oven 1',
      'VM_EPICS_M1 = bl7:b: 8',
      'PSE_MAC_MOT = slit 4 /dev/x',
      motor('EPICS_M2:0/2', 'sx  Sample  X'),
      motor('EPICS_M1:1/1', 'tth Two Theta'),
      'MOTPAR:read_mode = 7',
      'MOTPAR:misc_par_1 = arm',
      motor('MAC_MOT:1/0/3', 'gap'),
      motor('NONE:0/1', 'm4 Motor 4'),
    ),
  ).toEqual([
    ['sx', 'Sample X', 'bl7:a:m2'],
    ['tth', 'Two Theta', 'bl7:b:arm'],
    ['gap', 'gap', 'slit'],
    ['m4', 'Motor 4', null],
  ]);
});

test('hands out channels in order to motors that name none', () => {
  const motors = ['a', 'b', 'c'].map((name) => motor('EPICS_M1', name));
  expect(rows('VM_EPICS_M1 = x: 2', 'VM_EPICS_M1 = y: 2', ...motors)).toEqual([
    ['a', 'a', 'x:m1'],
    ['b', 'b', 'x:m2'],
    ['c', 'c', 'y:m1'],
  ]);
});

test('reads a motor whose controller is named by a number', () => {
  expect(rows(motor('18011', 'sx Sample X'))).toEqual([['sx', 'Sample X', null]]);
});

test('reads counters in both layouts', () => {
  expect(
    rows(
      'VM_EPICS_SC = bl7:scaler 16',
      'VM_EPICS_PV = bl7:det: 2',
      'PSE_MAC_C = vortex 2',
      'CNT000 = EPICS_SC 0 0 10000000 0x001 sec Seconds',
      'CNT01 = EPICS_SC 0 1 M mon Ion chamber',
      'CNT002 = EPICS_PV 0 0 1 0x000 roi ROI',
      'CNTPAR:misc_par_1 = Total',
      'CNT003 = MAC_CNTP 0 0 1 0x000 dead Dead time',
    ),
  ).toEqual([
    ['sec', 'Seconds', 'bl7:scaler.S1'],
    ['mon', 'Ion chamber', 'bl7:scaler.S2'],
    ['roi', 'ROI', 'bl7:det:Total'],
    ['dead', 'Dead time', 'vortex'],
  ]);
});

test('a bad line costs nothing else, and its parameters go to no other motor', async () => {
  const config = [
    'VM_EPICS_M1 = x: 8',
    motor('EPICS_M2:0/1', 'sx'),
    'MOT001 = EPICS_M2:0/2 2000 sy',
    'MOTPAR:misc_par_1 = other',
    '<<<<<<< HEAD',
    motor('EPICS_M2:4/1', 'sz'),
    motor('NONE', 'sx'),
  ].join('\r\n');
  const { hardware, diagnostics } = await loadTree({ 'a.mac': 'def a "p 1"', 'spec/config': config });
  expect(hardware.entries.map(({ mnemonic, pv }) => [mnemonic, pv])).toEqual([
    ['sx', 'x:m1'],
    ['sz', null],
  ]);
  expect(diagnostics.map(({ id, severity, file, line }) => `${file}:${line} ${severity} ${id}`)).toEqual(
    [3, 5, 6, 7].map((line) => `spec/config:${line} info bad-hardware-line`),
  );
});

test('passes over an unrelated file called config in silence', async () => {
  const files = {
    'a.mac': "def a 'p 1'",
    config: '[core]\nbare = false\n',
    'x/config.bin': new Uint8Array(99).fill(1),
  };
  const { hardware, diagnostics } = await loadTree(files);
  expect([hardware.file, diagnostics]).toEqual([null, []]);
});

test('of several files, takes the fullest that is called config, and says so', async () => {
  const two = `${motor('NONE', 'a')}\n${motor('NONE', 'b')}`;
  const { hardware, diagnostics } = await loadTree({
    'a.mac': "def a 'p 1'",
    config_old: `${two}\n${motor('NONE', 'c')}`,
    'fourc/config': motor('NONE', 'a'),
    'spec/config': two,
  });
  expect(hardware.file?.path).toBe('spec/config');
  expect(diagnostics).toMatchObject([
    { id: 'hardware-ambiguous', severity: 'info', message: expect.stringContaining('"fourc/config" and 1 more') },
  ]);
});

test('follows a given file outside the tree, from before it exists', async () => {
  const base = makeTree({ 'macros/a.mac': "def a 'p 1'", 'macros/config': motor('NONE', 'inside') });
  const loader = createLoader({ path: 'macros', hardware: 'config' }, base);
  expect((await loader.load()).diagnostics).toMatchObject([
    { id: 'missing-hardware', file: 'config', message: expect.stringContaining('does not exist') },
  ]);
  writeFileSync(join(base, 'config'), motor('NONE', 'outside'));
  const project = await loader.load();
  expect(project.analysis.configured).toMatchObject([{ mnemonic: 'outside' }]);
  expect(await loader.load()).toBe(project);
});
