import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { loadTree } from '../../../../test/support/tree.js';
import { decode } from './decode.js';

const macro = (comment: string): string => `# ${comment}\ndef go '{\n    umv samx $1; waitmove; getangles\n}'\n`;
const bytesOf = (...parts: (string | number | Buffer)[]): Buffer =>
  Buffer.concat(parts.map((part) => (typeof part === 'number' ? Buffer.of(part) : Buffer.from(part))));

const JAPANESE = ['試料位置', '温度設定', '原点復帰', 'シャッターを開く', 'エネルギー', 'スリット幅 [mm]', 'ﾓｰﾀｰ移動'];

describe.each([
  ['shift_jis', [...JAPANESE, '表示', 'ソフトリミット']],
  ['euc-jp', JAPANESE],
  ['gbk', ['打开快门', '样品位置', '扫描', '读取计数', '将 th 移到零点']],
  ['euc-kr', ['셔터 닫기', '시료 위치', '스캔', '노출 시간 (초)']],
  ['windows-1251', ['Открыть затвор', 'угол', 'Відкрити', 'ширина щели, мм', 'вернуть th в ноль']],
  [
    'windows-1252',
    ['déjà réglé', 'Größe', '„groß“', '¿Está listo?', 'calibração', 'don’t', '5°', 'µm', 'Å', 'Å² at 5°', '°°°°°°'],
  ],
])('%s', (encoding, comments) => {
  test.each([...comments, comments.join('\n# ')])('is detected from the comment %j', (comment) => {
    const text = macro('Plain.') + macro(comment);
    expect(decode(iconv.encode(text, encoding), null)).toEqual({ text, fallbackLine: 5, fallback: encoding });
  });
});

test.each([
  ['shift-jis.mac', 'モーターを原点に戻します。'],
  ['gbk.mac', '把电机移动到原点的位置。'],
])('%s is read without an option', (name, comment) => {
  const bytes = readFileSync(new URL(`../../../../test/fixtures/comments/${name}`, import.meta.url));
  expect(decode(bytes, null)?.text).toContain(`# ${comment}\n`);
});

test('a second byte that is a backslash neither escapes a quote nor joins lines', async () => {
  const text = `def one '{ p "性能" }'\n# 一覧表\ndef two 'p 可能'\n`;
  const { files, diagnostics } = await loadTree({ 'a.mac': iconv.encode(text, 'shift_jis') });
  expect(files[0].objects.map(({ name }) => name)).toEqual(['one', 'two']);
  expect(diagnostics).toMatchObject([
    { id: 'guessed-encoding', message: expect.stringMatching(/shift_jis.*"encoding"/) },
  ]);
});

test.each([
  ['gbk', '打开快门', '状态'],
  ['windows-1252', 'détecteur', 'in Å³'],
])('in %s, a line that is valid UTF-8 by chance is read like the rest', (encoding, first, second) => {
  const text = macro(first) + macro(second);
  expect(decode(iconv.encode(text, encoding), null)?.text).toBe(text);
});

test('lines in UTF-8 stay so beside lines in a two-byte encoding', () => {
  const [old, edited] = [macro('打开快门'), macro('关闭快门') + macro('5°')];
  expect(decode(bytesOf(iconv.encode(old, 'gbk'), edited), null)?.text).toBe(old + edited);
});

test.each(['5°', 'détecteur', 'Открыть затвор', '試料を動かす', '시료 위치', 'mėginių'])(
  'a stray byte beside %s in UTF-8 changes nothing else',
  (word) => {
    for (const given of [null, 'windows-1252']) {
      for (let byte = 0x80; byte <= 0xff; byte++) {
        const stray = iconv.decode(Buffer.of(byte), 'windows-1252');
        expect(decode(bytesOf(`# ${word} `, byte, `} ${word}`), given)?.text).toBe(`# ${word} ${stray}} ${word}`);
        expect(decode(bytesOf(`# ${word}`, byte, '\n'), given)?.text).toBe(`# ${word}${stray}\n`);
        expect(decode(bytesOf(`# ${word}\n`, byte, '}'), given)?.text).toBe(`# ${word}\n${stray}}`);
      }
    }
  },
);

test('an encoding that is given is used without guessing', () => {
  const bytes = iconv.encode(macro('打开快门'), 'gbk');
  expect(decode(bytes, 'euc-kr')?.text).toBe(iconv.decode(bytes, 'euc-kr'));
});

test('decoding never loses a line or a quote', () => {
  const byte = fc.oneof(fc.integer({ min: 0x80, max: 0xff }), fc.constantFrom(10, 32, 34, 39, 92, 97));
  fc.assert(
    fc.property(fc.array(byte, { maxLength: 30 }), (bytes) => {
      const marksOf = (text = ''): string => text.replace(/[^\n"']/g, '');
      expect(marksOf(decode(Buffer.from(bytes), null)?.text)).toBe(marksOf(String.fromCharCode(...bytes)));
    }),
  );
});
