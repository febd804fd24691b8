import { expect, test } from 'vitest';
import { createWords, ENGLISH } from './language.js';

const files = (locale: string, message: string, counts: number[]): string[] => {
  const words = createWords(locale, new Map([['folder.fileCount', message]]));
  return counts.map((count) => words.count('folder.fileCount', count));
};

test('a count takes the plural form and the digits of its language', () => {
  expect(files('fr', '{count} fichier|{count} fichiers', [0, 1, 2])).toEqual(['0 fichier', '1 fichier', '2 fichiers']);
  expect(files('pl', '{count} plik|{count} pliki|{count} plików', [1, 3, 5])).toEqual([
    '1 plik',
    '3 pliki',
    '5 plików',
  ]);
  expect(files('ja', '{count}件', [1, 2])).toEqual(['1件', '2件']);
  expect(files('de', '{count} Datei|{count} Dateien', [1200])).toEqual(['1.200 Dateien']);
  expect(files('pt_BR', '{count} arquivo|{count} arquivos', [1, 1200])).toEqual(['1 arquivo', '1,200 arquivos']);
});

test.each(['', '{count} file|{count} files'])('the translation %j leaves correct English', (message) => {
  for (const locale of ['ja', 'fr'])
    expect(files(locale, message, [0, 1, 1200])).toEqual(['0 files', '1 file', '1,200 files']);
});

test('a value stays as it is, and so does a placeholder that has none', () => {
  expect(ENGLISH.say('list.page', { title: '{page}|$&', page: 1, pages: 2 })).toBe('{page}|$& (1 of 2)');
  const words = createWords('fr', new Map([['link.piece', '{clé} {constructor} | {key}']]));
  expect(words.say('link.piece', { key: 'k' })).toBe('{clé} {constructor} | k');
});
