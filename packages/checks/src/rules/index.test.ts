import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { parseMacroFile } from '#parser';
import { READER_RULES } from '#semantics';
import { toModel } from '#workspace';
import { loadTree } from '../../../../test/support/tree.js';
import { defineRule, runRules } from './check.js';
import { CHECKS, RULES, ruleOf } from './index.js';

const at = (path: string) => fileURLToPath(new URL(`../../../../${path}`, import.meta.url));
const read = (path: string) => readFileSync(at(path), 'utf8');

test('the manual lists each rule as the code has it', () => {
  const rows = read('website/docs/diagnostics.md')
    .split(/^## /m)
    .flatMap((section) =>
      [...section.matchAll(/^\| `([\w-]+)` +\| (\w+) +\| (.*?) +\|$/gm)].map(([, id, level, meaning]) => ({
        ...{ id, level, group: section.split('\n', 1)[0] },
        meaning: meaning?.replaceAll('`', ''),
      })),
    );
  expect(rows).toEqual(RULES.map(({ id, level, group, meaning }) => ({ id, level, group, meaning })));
});

test('each file that defines a rule is named after it and is in the list, and no id is used twice', () => {
  const folder = 'packages/checks/src/rules';
  const files = readdirSync(at(folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => /(?<!\.test)\.ts$/.test(name) && /= define(?:Code)?Rule\(/.test(read(`${folder}/${name}`)))
    .map((name) => name.replace('code/', ''));
  expect(CHECKS.map(({ id }) => `${id}.ts`).sort()).toEqual(files.sort());
  expect(new Set(RULES.map(({ id }) => id)).size).toBe(RULES.length);
});

test('some source file names each fault of the tables', () => {
  const source = readdirSync(at('packages'), { recursive: true, encoding: 'utf8' })
    .filter((path) => /src\/.*(?<!\.test|\/reader-faults)\.ts$/.test(path))
    .map((path) => read(`packages/${path}`))
    .join('\n');
  expect(READER_RULES.filter(({ id }) => !source.includes(`'${id}'`))).toEqual([]);
});

test('a fault has one level in the parser, in the model and in the list', async () => {
  const text = `def a '{\n  print "open\n}'\n`;
  const expected = [{ id: 'unclosed-string', severity: ruleOf('unclosed-string')?.level }];
  const isIt = ({ id }: { id: string }) => id === 'unclosed-string';
  expect(parseMacroFile(text).diagnostics.filter(isIt)).toMatchObject(expected);
  expect(toModel(await loadTree({ 'a.mac': text })).diagnostics.filter(isIt)).toMatchObject(expected);
});

test("findings get their rule's id and level, in order, and only where a checked file takes part", async () => {
  const place = { line: 1, column: 1, message: 'Fix it.' };
  const rule = defineRule({
    id: 'mine',
    level: 'info',
    group: 'Style guide',
    meaning: 'Something is wrong.',
    check: () => [
      { ...place, file: 'c.mac', otherFile: 'a.mac' },
      { ...place, file: 'b.mac' },
      { ...place, file: 'a.mac' },
    ],
  });
  expect(runRules([rule], await loadTree({}), { isChecked: (file) => file === 'a.mac' })).toEqual([
    { ...place, id: 'mine', severity: 'info', file: 'a.mac' },
    { ...place, id: 'mine', severity: 'info', file: 'c.mac' },
  ]);
});

test('notes are limited apart from faults, and never make too many of them', async () => {
  const count = async (text: string) => {
    const { diagnostics } = await loadTree({ 'a.mac': '', 'README.md': text });
    return ['dead-link', 'missing-asset', 'too-many-faults'].map((id) => diagnostics.filter((d) => d.id === id).length);
  };
  const [notes, fault] = ['[a](#no)\n\n'.repeat(150), '![a](no.png)\n\n'];
  expect(await count(notes + fault.repeat(100) + notes)).toEqual([100, 100, 0]);
  expect(await count(fault.repeat(150) + notes)).toEqual([100, 100, 1]);
});
