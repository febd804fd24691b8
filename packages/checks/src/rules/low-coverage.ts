import { coverageOf, describeCoverage, isBelow } from '#docs';
import { defineRule } from './check.js';

export const lowCoverage = defineRule({
  id: 'low-coverage',
  level: 'error',
  group: 'Code and docs that disagree',
  meaning: 'Fewer macros are documented than --min-coverage asks.',
  namesGivenPath: true,
  *check({ project, files, nameOf, minCoverage }) {
    if (!minCoverage) return;

    const coverage = coverageOf(files, project.options, nameOf);
    if (!isBelow(coverage, minCoverage.percent)) return;
    const message = `${describeCoverage(coverage)}, below the minimum of ${minCoverage.percent}%. --coverage lists the rest.`;
    yield { file: minCoverage.path, line: 1, column: 1, message };
  },
});
