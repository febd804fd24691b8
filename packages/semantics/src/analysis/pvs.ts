import { compareNames, groupBy } from '#queries';
import type { PvSite } from '../facts/pvs.js';
import type { ConstantResolver } from './constants.js';
import type { ProcessVariable, PvUse } from './types.js';

/** One for each name that the call can be given. */
export function toPvUses(file: string, site: PvSite, constants: ConstantResolver): PvUse[] {
  const { line, macro, access, source, argument, through } = site;
  return constants.expand(site.template).map(({ text, isKnown }) => {
    // A global that is only ever empty is waiting for the user to set it.
    const name = text || `{${source}}`;
    return { file, line, macro, name, isPattern: !isKnown || !text, access, source, argument, through };
  });
}

export function toProcessVariables(uses: PvUse[]): ProcessVariable[] {
  return [...groupBy(uses, ({ name }) => name)]
    .map(([name, uses]) => ({ name, isPattern: uses.some(({ isPattern }) => isPattern), uses }))
    .sort((a, b) => compareNames(a.name, b.name));
}
