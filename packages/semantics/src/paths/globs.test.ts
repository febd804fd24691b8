import { expect, test } from 'vitest';
import { matchFileGlobs } from './globs.js';

const PATHS = ['a.mac', 'old', 'old/b.mac', 'old/data/c.mac', 'old/copy (1)', 'old/été', '[x].mac', 'x.mac', '*.mac'];

test.each([
  [String.raw`old\*.mac`, ['old/b.mac']],
  [String.raw`.\OLD\data\c.mac`, ['old/data/c.mac']],
  [String.raw`**\data\**`, ['old/data/c.mac']],
  [String.raw`old\{b,d}.mac`, ['old/b.mac']],
  [String.raw`old\été`, ['old/été']],
  ['old\\', ['old']],
  [String.raw`!old\**`, ['a.mac', '[x].mac', 'x.mac', '*.mac']],
  [String.raw`\[x\].mac`, ['[x].mac']],
  [String.raw`\*.mac`, ['*.mac']],
  [String.raw`old/copy\ \(1\)`, ['old/copy (1)']],
  [String.raw`old\copy \(1\)`, ['old/copy (1)']],
  ['\\', []],
])('%s matches %j', (glob, matched) => {
  expect(PATHS.filter(matchFileGlobs([glob]))).toEqual(matched);
});
