import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { call } from '../test/call.js';

// Each case is one way in which SPEC expands or runs a macro. The expected values are model-labelled.
const FOLDER = fileURLToPath(new URL('../../../test/fixtures/expansion', import.meta.url));
const CASES = JSON.parse(readFileSync(`${FOLDER}/expected.json`, 'utf8'));

test.each(Object.keys(CASES))('%s', async (name) => {
  const { flags = [], show = {}, ...expected } = CASES[name];
  const model = JSON.parse((await call(FOLDER, 'json', name, ...flags)).stdout);
  const objects = model.files.flatMap((file) => file.objects);
  expect({
    objects: Object.fromEntries(
      objects.map(({ name, moves, effects }) => [
        name,
        { moves, effects: effects?.map(({ kind, target }) => `${kind} ${target}`) },
      ]),
    ),
    pvs: model.pvs.map((pv) => pv.name),
    winners: Object.fromEntries(model.winners.map(({ name, file, line }) => [name, `${file}:${line}`])),
    hardware: Object.fromEntries(model.hardware.map(({ mnemonic, kind, name, pv }) => [mnemonic, [kind, name, pv]])),
  }).toMatchObject(expected);
  for (const [wanted, { has }] of Object.entries(show)) {
    const { stdout } = await call(FOLDER, 'show', wanted, name, ...flags);
    for (const part of has) expect(stdout.replace(/\s+/g, ' ')).toContain(part);
  }
});
