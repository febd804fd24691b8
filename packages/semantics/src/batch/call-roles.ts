import { BUILTINS, type Builtin } from '#language';

/**
 * The role of a call in an experiment, judging by its name.
 * - `scan` is one of SPEC's scans, and `act` is any other move or measurement.
 * - `step` is a wait, or a site macro whose name gives no hint.
 * - `setting` prepares the session.
 */
export type CallRole = 'scan' | 'act' | 'step' | 'setting' | 'other';

const STANDARD_ROLES: Record<NonNullable<Builtin['role']>, CallRole> = {
  scan: 'scan',
  move: 'act',
  count: 'act',
  temperature: 'act',
  wait: 'step',
  'new-file': 'step',
};

const SETS_UP =
  /setup|init|config|startup|register|define|enable|disable|select|menu|clear|load(?!_?sam)|(?:^|_)(?:set|use|add|def)|_(?:on|off)$/i;
const MEASURES = /scan|mesh|meas|expos|acq|snap|collect|count|align|tune|move|goto|(?:^|_)(?:u?mvr?|run|take)(?:_|$)/i;

export function roleOfCall(name: string): CallRole {
  const builtin = BUILTINS.get(name);
  if (builtin) return builtin.role ? STANDARD_ROLES[builtin.role] : 'other';
  if (SETS_UP.test(name)) return 'setting';
  return MEASURES.test(name) ? 'act' : 'step';
}
