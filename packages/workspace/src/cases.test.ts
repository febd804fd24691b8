import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { loadProject } from './disk/loader.js';
import { toModel } from './json.js';

// Each file is one kind of input that real trees hold. The expected values are model-labelled.
const folder = fileURLToPath(new URL('../../../test/fixtures/cases', import.meta.url));
const cases = JSON.parse(readFileSync(`${folder}/expected.json`, 'utf8'));
const model = toModel(await loadProject({ path: folder }));

test.each(Object.keys(cases))('%s', (path) => {
  const { objects, summary, undeclared = [], chains = {}, diagnosticLines } = cases[path];
  const file = model.files.find((candidate) => candidate.path === path);
  const found = file.objects.map((object) => ({ ...object, summary: object.doc ? object.doc.summary : null }));
  expect(found.filter((object) => !object.undeclared)).toMatchObject(objects);
  expect(found.filter((object) => object.undeclared).map(({ name }) => name)).toEqual(undeclared);
  if (summary) expect(file.doc.summary).toBe(summary);
  for (const [name, keys] of Object.entries(chains)) {
    expect(model.chains.find((chain) => chain.name === name).pieces.map(({ key }) => key)).toEqual(keys);
  }
  const errors = model.diagnostics.filter((diagnostic) => diagnostic.file === path && diagnostic.severity === 'error');
  expect(errors.map(({ line }) => line)).toEqual(diagnosticLines ?? []);
});
