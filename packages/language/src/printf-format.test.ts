import { expect, it } from 'vitest';
import { readPrintfFormat } from './printf-format.js';

it('divides a format into text and conversions', () => {
  expect(readPrintfFormat('a %-8.3f%%d%*.*s %')).toEqual([
    'a ',
    { text: '%-8.3f', takes: 1 },
    '%',
    'd',
    { text: '%*.*s', takes: 3 },
    ' %',
  ]);
});
