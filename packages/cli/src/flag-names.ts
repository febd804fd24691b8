import { ruleOf } from '#checks';
import type { RemedyOption } from '#semantics';

const FLAGS: Record<RemedyOption, string> = {
  encoding: '--encoding',
  entry: '--entry',
  exclude: '--exclude',
  hardware: '--hardware',
  ignoreReferences: '--ignore-references',
  inventories: '--inventory',
};

/** Puts the flag in the place of the plugin's option that the rule `id` names in its remedy, which comes last. */
export function withFlagName(id: string, message: string): string {
  const option = ruleOf(id)?.option;
  const at = option ? message.lastIndexOf(`"${option}"`) : -1;
  return option && at >= 0 ? message.slice(0, at) + FLAGS[option] + message.slice(at + option.length + 2) : message;
}

/** Does as `withFlagName` to a printed diagnostic, which ends with its id in brackets. Any other line stays as it is. */
export function namingFlags(line: string): string {
  return withFlagName(/ \[([\w-]+)\]$/.exec(line)?.[1] ?? '', line);
}
