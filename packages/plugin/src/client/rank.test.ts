import { describe, expect, onTestFinished, test } from 'vitest';
import { rank } from './rank.js';

const hits = [
  ['scan_all', 'macro', 'Runs every scan.'],
  ['Scan', 'macro', ''],
  ['scan', 'several', ''],
  ['scan', 'macro', ''],
  ['energy_scan', 'macro', 'Steps the monochromator over an edge.'],
  ['_scan', 'hidden', ''],
  ['ioc:shutter.VAL', 'PV', ''],
  ['{prefix}:m{axis}.RBV', 'PV', ''],
  ['ioc:gain', 'PV', ''],
  ['tth', 'motor', '', ['Two Theta', 'bl7:m1']],
  ['chi', 'motor', '', ['bl7:m12']],
].map(([name, kind, summary, aliases]) => ({ name, kind, summary, aliases, href: '', place: '', signature: name }));

test.each([
  ['scan', ['scan several', 'scan macro', 'Scan macro', 'scan_all macro', 'energy_scan macro']],
  ['enrgy_scan', ['energy_scan macro']],
  ['enegry', ['energy_scan macro']],
  ['edge mono', ['energy_scan macro']],
  ['"ioc:shutter.VAL"', ['ioc:shutter.VAL PV']],
  ['scan_all()', ['scan_all macro']],
  ['shuter', ['ioc:shutter.VAL PV']],
  ['ioc:m3.RBV', ['{prefix}:m{axis}.RBV PV']],
  ['ioc:gain.VAL', ['ioc:gain PV']],
  ['two theta', ['tth motor']],
  ['bl7:m1', ['tth motor', 'chi motor']],
  ['bl7:m1.DMOV', ['tth motor']],
  ['xyzzy', []],
  [' ', []],
])('%j', (query, expected) => {
  expect(rank(hits, query, 10).map(({ name, kind }) => `${name} ${kind}`)).toEqual(expected);
});

test('a hidden name is found only when it is typed exactly', () => {
  expect(rank(hits, '_scan', 1)[0].kind).toBe('hidden');
  expect(rank(hits, '_sca', 10).map(({ kind }) => kind)).not.toContain('hidden');
});

describe.each([true, false])('in any script, with Intl.Segmenter: %s', (hasSegmenter) => {
  const described = Object.entries({
    heat: '試料の温度を設定して、安定するまで待ちます。',
    open: 'シャッターを開いて、PILATUSで計数します。',
    home: '把电机移动到原点的位置。',
    slit: '슬릿 너비를 설정한다.',
    warm: 'Устанавливает температуру образца.',
    cool: 'Refroidit le détecteur à l’azote.',
    size: 'Größe in µm.',
  }).map(([name, summary]) => ({ name, kind: 'macro', summary, href: '', place: '', signature: name }));

  test.each([
    ['温度', 'heat'],
    ['温度設定', 'heat'],
    ['試料　安定', 'heat'],
    ['シャッターを開く', 'open'],
    ['ｼｬｯﾀｰ', 'open'],
    ['pilatus計数', 'open'],
    ['ｏｐｅｎ', 'open'],
    ['移动电机', 'home'],
    ['슬릿을 설정', 'slit'],
    ['Температура образца', 'warm'],
    ['detecteur', 'cool'],
    ['DÉTECTEUR'.normalize('NFD'), 'cool'],
    ["l'azote", 'cool'],
    ['grösse μm', 'size'],
    ['温度計数', ''],
    ['ジャッター', ''],
    ['ねこ', ''],
  ])('%s finds %j', (query, name) => {
    const { Segmenter } = Intl;
    onTestFinished(() => void Object.assign(Intl, { Segmenter }));
    if (!hasSegmenter) Object.assign(Intl, { Segmenter: undefined });
    expect(rank(described, query, 10).map((hit) => hit.name)).toEqual(name ? [name] : []);
  });
});
