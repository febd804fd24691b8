import { defineRule } from './check.js';
import { type ArgumentTable, checkArgumentTables, compareParameters } from './shared/argument-tables.js';
import { argumentCount, quotedList } from './shared/wording.js';

function inFunction(table: ArgumentTable, params: string[]): string | null {
  const { unknown } = compareParameters(params, table);
  if (unknown.length === 0) return null;
  return `The docs describe ${quotedList(unknown)}, but the function is ${table.macro.name}(${params.join(', ')}). Correct or remove the entry.`;
}

function inPlainMacro({ macro, usage, body, documented }: ArgumentTable): string | null {
  const { count, rest } = usage.reads;
  // Words after a macro that reads none go to the command that it ends with.
  const passesOn = rest || (count === 0 && !/[};]$/.test(body.trimEnd()));
  // Where a macro has several forms, several names may share a position.
  const hasForms =
    usage.source === 'docs' && (usage.lines.length > 1 || usage.lines.some((line) => line.includes('|')));
  if (documented.length <= count || passesOn || hasForms) return null;
  return `The docs describe ${quotedList(documented.slice(count))}, but ${macro.name} reads ${argumentCount(count)}. Correct the docs or the macro.`;
}

export const documentedArgumentUnknown = defineRule({
  id: 'documented-argument-unknown',
  level: 'warning',
  group: 'Code and docs that disagree',
  meaning: 'The docs describe an argument that the macro does not have.',
  check: ({ files }) => checkArgumentTables(files, inFunction, inPlainMacro),
});
