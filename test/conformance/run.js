// Compares the built reST parser with docutils: npm run conformance -- <cases.jsonl> [--verbose]
// Each line of the file is {id, input, clean, words, counts}. A case is clean if docutils has no warning for it.
import { readFileSync } from 'node:fs';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { parseRst } from '../../dist/rst/src/index.js';
import { neutral } from './neutral.js';
import { stubs } from './stubs.js';

const REQUIRED_EXACT = 390;

function isSubsequence(part, whole) {
  return whole.reduce((found, word) => found + Number(word === part[found]), 0) === part.length;
}

function check(expected) {
  try {
    const { tree, diagnostics } = parseRst(expected.input, stubs);
    const actual = neutral(tree);
    return {
      expected,
      actual,
      diagnostics,
      // The parser turns an exception into a diagnostic, which must not hide it here.
      threw: diagnostics.some(({ id }) => id === 'rst-internal-error'),
      exact: isDeepStrictEqual(actual, { words: expected.words, counts: expected.counts }),
      kept: isSubsequence(expected.words, actual.words),
    };
  } catch (error) {
    return { expected, diagnostics: [{ message: String(error) }], threw: true, exact: false, kept: false };
  }
}

function report(label, results, passes, verbose) {
  const failures = results.filter((result) => !passes(result));
  console.log(`${label}: ${results.length - failures.length} of ${results.length}`);
  for (const { expected, actual, diagnostics } of failures) {
    console.log(`  ${expected.id}`);
    if (verbose) console.log(`${JSON.stringify(expected)}\n${JSON.stringify({ ...actual, diagnostics })}\n`);
  }
  return results.length - failures.length;
}

const { values, positionals } = parseArgs({ allowPositionals: true, options: { verbose: { type: 'boolean' } } });
if (positionals.length !== 1) {
  console.error('Usage: npm run conformance -- <cases.jsonl> [--verbose]');
  process.exit(2);
}

const lines = readFileSync(positionals[0], 'utf8').split('\n');
const results = lines.filter((line) => line.trim()).map((line) => check(JSON.parse(line)));
const clean = results.filter(({ expected }) => expected.clean);
const unclean = results.filter(({ expected }) => !expected.clean);

const exact = report('Clean cases exact', clean, (result) => result.exact, values.verbose);
const survived = report('Cases without a throw', results, (result) => !result.threw, values.verbose);
report(
  'Clean cases without a diagnostic (a guide)',
  clean,
  (result) => result.diagnostics.length === 0,
  values.verbose,
);
report("Other cases that keep all of docutils' words (a guide)", unclean, (result) => result.kept, values.verbose);

if (exact < REQUIRED_EXACT) console.error(`At least ${REQUIRED_EXACT} clean cases must be exact.`);
process.exitCode = exact >= REQUIRED_EXACT && survived === results.length ? 0 : 1;
