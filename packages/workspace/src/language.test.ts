import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { loadProject } from './disk/loader.js';
import { toModel } from './json.js';

// Each case is one of SPEC's rules for reading files. The expected values are model-labelled.
const folder = fileURLToPath(new URL('../../../test/fixtures/language', import.meta.url));
const cases = JSON.parse(readFileSync(`${folder}/expected.json`, 'utf8'));

test.each(Object.keys(cases))('%s', async (name) => {
  const { flags = [], objects = {}, ...expected } = cases[name];
  const model = toModel(await loadProject({ path: `${folder}/${name}`, entry: flags.slice(1) }));
  const all = model.files.flatMap((file) => file.objects);
  expect({
    objects: Object.fromEntries(
      all.map((object) => [object.name, { ...object, summary: object.doc?.summary ?? null }]),
    ),
    winners: Object.fromEntries(model.winners.map(({ name, file, line }) => [name, `${file}:${line}`])),
    loads: model.files.flatMap(({ loads }) => loads.map(({ target }) => target)),
    pvs: model.pvs.map(({ name }) => name),
    findings: model.diagnostics,
  }).toMatchObject({ objects, ...expected });
});
