import { BUILTINS } from '#language';

/**
 * What a call is to an experiment, as far as its name tells.
 * - `scan` is one of SPEC's scans, and `act` is any other move or measurement.
 * - `step` is a wait, or a macro of the site's whose name tells nothing.
 * - `setting` prepares the session.
 */
export type CallRole = 'scan' | 'act' | 'step' | 'setting' | 'other';

const STANDARD_SCAN = /^(?:[a-z\d]*scan|[a-z]*mesh|[hkl]{2}(?:circle|radial)|lup|th2th)$/;
const STANDARD_ACT = /^(?:u?(?:mv[rd]?2?|br|mk|an|ct)|count|move_?E|move_(?:em|all)|te|teramp|[mt]count)$/;
const STANDARD_STEP = /^(?:sleep|do_sleep|newfile)$/;

const SETS_UP =
  /setup|init|config|startup|register|define|enable|disable|select|menu|clear|load(?!_?sam)|(?:^|_)(?:set|use|add|def)|_(?:on|off)$/i;
const MEASURES = /scan|mesh|meas|expos|acq|snap|collect|count|align|tune|move|goto|(?:^|_)(?:u?mvr?|run|take)(?:_|$)/i;

export function roleOfCall(name: string): CallRole {
  if (BUILTINS.has(name)) {
    if (STANDARD_SCAN.test(name) && name !== 'getscan') return 'scan';
    if (STANDARD_ACT.test(name)) return 'act';
    return STANDARD_STEP.test(name) ? 'step' : 'other';
  }
  if (name === 'undef' || name === 'unglobal') return 'other';
  if (SETS_UP.test(name)) return 'setting';
  return MEASURES.test(name) ? 'act' : 'step';
}
