// Moves, and the built-ins that read or set motors and counters.
import type { BuiltinEffect } from '../types.js';
import type { Row, Rows } from './row.js';

export const GEOMETRY = ['{diffractometer}'];
export const MONOCHROMATOR = ['{monochromator}'];

/** The targets that stand for a set of motors which depends on how SPEC is set up. */
export const MOTOR_GROUPS: ReadonlySet<string> = new Set([...GEOMETRY, ...MONOCHROMATOR]);

const MOVE: BuiltinEffect = { kind: 'motor', action: 'move' };
const SET: BuiltinEffect = { kind: 'motor', action: 'set' };
const READ: BuiltinEffect = { kind: 'motor', action: 'read' };
const READ_COUNTER: BuiltinEffect = { kind: 'counter', action: 'read' };

const OF_MOTOR: Row = { help: 'motors', uses: { first: ['motor'] } };
const OF_COUNTER: Row = { help: 'counting', uses: { first: ['counter'] } };

export const MOTORS: Rows = {
  'standard-macro': {
    'mv* umv _mv mvd* umvd _mvd': { role: 'move', usage: 'motor position ...', effect: MOVE },
    'mvr* umvr _mvr mvr2 umvr2 _mvr2': { role: 'move', usage: 'motor distance ...', effect: MOVE },
    'an uan _an': { role: 'move', usage: 'tth th', effect: { ...MOVE, motors: ['tth', 'th'] } },
    'br* ubr _br mk* umk _mk': { role: 'move', usage: 'H K L', effect: { ...MOVE, motors: GEOMETRY } },
    'moveE move_E': { role: 'move', usage: 'energy', effect: { ...MOVE, motors: MONOCHROMATOR } },
    'tw*': { usage: 'motor step [...]', effect: MOVE },
    home: { usage: 'motor [direction] [position]', effect: MOVE },
    'zero*': { usage: 'motor ...', effect: MOVE },
    'calcA calcZ': { effect: { kind: 'motor', action: 'assign', motors: GEOMETRY } },
    calcM: { effect: { kind: 'motor', action: 'assign', motors: MONOCHROMATOR } },
    'set* set_dial*': { usage: 'motor position', effect: SET },
    'set_lm*': { usage: 'motor low high', effect: SET },
    'wm* uwm lm*': { uses: { first: [], repeated: ['motor'] }, effect: READ },
    is_using_motor: { probesMotor: true },

    move_em: { role: 'move', startsMove: true, isRoutine: true },
    'scan_head _head': { startsScan: true },
    'scan_move _move _ord_move _upd_move _pmove _pcount_em': { startsMove: true },
    'get_angles getangles': { readsPositions: true, isRoutine: true },
    getdials: { readsPositions: true },
    'waitmove waitall waitcount get_counts _check0': { isRoutine: true },

    'count ct uct': { help: 'mac_3_6', role: 'count' },
    plotselect: { uses: { first: [], repeated: ['counter'] }, effect: READ_COUNTER },
    'te* teramp*': { role: 'temperature' },
    do_sleep: { role: 'wait' },
  },
  command: {
    move_all: { help: 'motors', role: 'move', startsMove: true },
    move_cnt: { help: 'motors', startsMove: true },
  },
  function: {
    'set_lim chg_offset': { ...OF_MOTOR, effect: SET },
    chg_dial: { ...OF_MOTOR, effect: { ...SET, exception: { pattern: /^(?:home|lim)/, action: 'move' } } },
    get_lim: { ...OF_MOTOR, effect: READ },
    motor_par: { ...OF_MOTOR, effect: { ...READ, setsFrom: 3 } },
    motor_num: { ...OF_MOTOR, effect: READ, probesMotor: true },
    motor_mne: { ...OF_MOTOR, returnsText: true, isHarmless: true, probesMotor: true },
    motor_name: { ...OF_MOTOR, returnsText: true, isHarmless: true },
    'dial user': OF_MOTOR,
    read_motors: { help: 'motors', readsPositions: true },

    cnt_num: { ...OF_COUNTER, effect: READ_COUNTER },
    counter_par: { ...OF_COUNTER, effect: { ...READ_COUNTER, setsFrom: 3 } },
    'cnt_mne cnt_name': { ...OF_COUNTER, returnsText: true, isHarmless: true },
    'mcount tcount': { help: 'counting', role: 'count' },
    sleep: { help: 'funcs', role: 'wait' },
  },
  variable: {
    A: { help: 'ref_2_3_13_1', uses: { first: ['motor'] } },
    S: OF_COUNTER,
  },
};
