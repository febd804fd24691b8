import { defineRule } from './check.js';
import { type ArgumentTable, checkArgumentTables, compareParameters } from './shared/argument-tables.js';
import { argumentCount, quotedList } from './shared/wording.js';

function inFunction(table: ArgumentTable, params: string[]): string | null {
  const { unknown, missing } = compareParameters(params, table);
  // A misspelt name is both unknown and missing, and is reported only as unknown.
  if (missing.length <= unknown.length) return null;
  return `The docs of ${table.macro.name}() list its arguments, but not ${quotedList(missing)}. Describe each.`;
}

function inPlainMacro({ macro, usage: { reads }, documented }: ArgumentTable): string | null {
  if (documented.length >= reads.count) return null;
  return `${macro.name} reads $${reads.count}, but its docs list ${argumentCount(documented.length)}. Describe the rest.`;
}

export const argumentUndocumented = defineRule({
  id: 'argument-undocumented',
  level: 'warning',
  group: 'Code and docs that disagree',
  meaning: "The docs list a macro's arguments, but leave one out.",
  check: ({ files }) => checkArgumentTables(files, inFunction, inPlainMacro),
});
