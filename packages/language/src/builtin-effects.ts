// What SPEC's own functions and standard macros do to the outside. Which arguments are motors or counters, the
// parser's table of arguments tells. For all other kinds, the first argument is the target.
import type { EffectAction, EffectKind } from './effect-types.js';

export interface BuiltinEffect {
  kind: EffectKind;
  action: EffectAction;
  /** With this many arguments or more, it sets what it would otherwise read. */
  setsFrom?: number;
  /** The position of the argument that is written or sent. */
  value?: number;
  /** The position of the argument that names a device's command or attribute. */
  member?: number;
  /** The motors that it drives without being told. Those in braces depend on how SPEC is set up. */
  motors?: string[];
}

const GEOMETRY = ['{diffractometer}'];
const MONOCHROMATOR = ['{monochromator}'];

/** The targets that stand for a set of motors which depends on how SPEC is set up. */
export const MOTOR_GROUPS: ReadonlySet<string> = new Set([...GEOMETRY, ...MONOCHROMATOR]);

const ROWS: Record<string, BuiltinEffect> = {
  'mv mvr mvd mvr2 umv umvr umvd umvr2 _mv _mvr _mvd _mvr2 tw home zero': { kind: 'motor', action: 'move' },
  'ascan a2scan a3scan a4scan a5scan dscan d2scan d3scan d4scan d5scan lup rscan': { kind: 'motor', action: 'scan' },
  'cscan c2scan c3scan c4scan mesh dmesh cmesh': { kind: 'motor', action: 'scan' },
  'an uan _an': { kind: 'motor', action: 'move', motors: ['tth', 'th'] },
  th2th: { kind: 'motor', action: 'scan', motors: ['tth', 'th'] },
  'br ubr _br mk umk _mk': { kind: 'motor', action: 'move', motors: GEOMETRY },
  'hscan kscan lscan hklscan hklmesh hkcircle hlcircle klcircle hkradial hlradial klradial _hklline _hklmesh': {
    kind: 'motor',
    action: 'scan',
    motors: GEOMETRY,
  },
  'calcA calcZ': { kind: 'motor', action: 'assign', motors: GEOMETRY },
  'moveE move_E': { kind: 'motor', action: 'move', motors: MONOCHROMATOR },
  Escan: { kind: 'motor', action: 'scan', motors: MONOCHROMATOR },
  calcM: { kind: 'motor', action: 'assign', motors: MONOCHROMATOR },
  'set set_dial set_lm set_lim chg_dial chg_offset': { kind: 'motor', action: 'set' },
  'wm uwm lm get_lim motor_num': { kind: 'motor', action: 'read' },
  motor_par: { kind: 'motor', action: 'read', setsFrom: 3 },

  'cnt_num plotselect': { kind: 'counter', action: 'read' },
  counter_par: { kind: 'counter', action: 'read', setsFrom: 3 },

  epics_get: { kind: 'pv', action: 'read' },
  epics_put: { kind: 'pv', action: 'write', value: 2 },
  epics_par: { kind: 'pv', action: 'read', setsFrom: 3 },

  tango_get: { kind: 'tango', action: 'read', member: 2 },
  tango_put: { kind: 'tango', action: 'write', member: 2, value: 3 },
  'tango_io taco_io esrf_io': { kind: 'tango', action: 'run', member: 2 },

  ser_get: { kind: 'serial', action: 'read' },
  ser_put: { kind: 'serial', action: 'write', value: 2 },
  ser_par: { kind: 'serial', action: 'read', setsFrom: 3 },
  'gpib_get gpib_poll vxi11_get': { kind: 'gpib', action: 'read' },
  'gpib_put gpib_cntl vxi11_put': { kind: 'gpib', action: 'write', value: 2 },
  'gpib_par vxi11_par': { kind: 'gpib', action: 'read', setsFrom: 3 },
  'sock_get prop_get': { kind: 'socket', action: 'read' },
  'sock_put remote_cmd remote_eval remote_async prop_put': { kind: 'socket', action: 'write', value: 2 },
  'sock_par sock_io': { kind: 'socket', action: 'set' },

  'unix u': { kind: 'shell', action: 'run' },
  'fprintf open on fon array_dump fmt_write savmac': { kind: 'file', action: 'write' },
  'getval getsval getvar yesno input': { kind: 'prompt', action: 'ask' },
};

export const BUILTIN_EFFECTS: ReadonlyMap<string, BuiltinEffect> = new Map(
  Object.entries(ROWS).flatMap(([names, row]) => names.split(' ').map((name) => [name, row])),
);

/** Those that send the motors to the positions in `A[]`. */
export const MOVE_STARTERS: ReadonlySet<string> = new Set(
  'move_em move_all move_cnt scan_move _move _ord_move _upd_move _pmove _pcount_em'.split(' '),
);

/** Those that fill `A[]` with the present positions, and so undo what was assigned to it. */
export const POSITION_READERS: ReadonlySet<string> = new Set(['get_angles', 'getangles', 'read_motors']);
