import { expect, it } from 'vitest';
import { readPrintfFormat, sprintf } from './printf.js';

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

it.each<[string, (string | number)[], string]>([
  ['%d|%5d|%-5d|%05d|%+d|% d|%.3d', [3.9, 42, 42, -42, 1, 1, 7], '3|   42|42   |-0042|+1| 1|007'],
  ['%x|%#X|%#o|%#06x|%u', [255, 255, 8, 10, -1], 'ff|0XFF|010|0x000a|4294967295'],
  ['%d|%ld', [2 ** 32 + 1, 2 ** 32 + 1], '1|4294967297'],
  ['%f|%.2f|%8.3f|%.0f', [1.5, 1.005, -Math.PI, 1e21], '1.500000|1.00|  -3.142|1000000000000000000000'],
  ['%.0f|%.0f|%.0f|%.2f|%.1e', [0.5, 1.5, 2.5, 0.125, 125], '0|2|2|0.12|1.2e+02'],
  ['%e|%.2E', [1234.5, 0.00012], '1.234500e+03|1.20E-04'],
  ['%g|%g|%g|%g|%g|%#g', [0, 100000, 999999.5, 0.0001, 0.00001, 1], '0|100000|1e+06|0.0001|1e-05|1.00000'],
  ['%s|%5s|%-5s|%.2s|%c', [0.1 + 0.2, 'ab', 'ab', 'abc', 65], '0.3|   ab|ab   |ab|A'],
  ['%*d|%*d|%.*f', [4, 1, -4, 1, 1, 2], '   1|1   |2.0'],
  ['%d|%d|%g', ['0x10', '020', 'text'], '16|16|0'],
  ['%g|%f', [Infinity, Number.NaN], 'inf|nan'],
  ['100%% %y', [], '100% %y'],
  ['%s|%d', [], '|0'],
])('formats %s', (format, values, text) => {
  expect(sprintf(format, values)).toBe(text);
});

it('limits the width of a field', () => {
  expect(sprintf('%999999999d', [1])).toHaveLength(4096);
});
