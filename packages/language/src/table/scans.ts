import { GEOMETRY, MONOCHROMATOR } from './motors.js';
import type { Row, Rows } from './row.js';

/** Without `motors`, it scans those that its usage names. */
function scan(usage: string, motors?: string[]): Row {
  return { role: 'scan', usage, effect: { kind: 'motor', action: 'scan', ...(motors && { motors }) } };
}

/** `motor1 start1 finish1 motor2 start2 finish2` and so on. */
function ranges(motors: number): string {
  return Array.from({ length: motors }, (_, index) => 'motor# start# finish#'.replaceAll('#', `${index + 1}`)).join(
    ' ',
  );
}

const RANGE = 'start finish intervals time';
const MESH = 'motor1 start1 finish1 intervals1 motor2 start2 finish2 intervals2 time';
const help = 'mac_3_9_2';

export const SCANS: Rows = {
  'standard-macro': {
    'ascan dscan lup': { help, ...scan(`motor ${RANGE}`) },
    'a2scan d2scan': { help, ...scan(`${ranges(2)} intervals time`) },
    'a3scan d3scan': { help, ...scan(`${ranges(3)} intervals time`) },
    'a4scan* d4scan*': scan(`${ranges(4)} intervals time`),
    'a5scan d5scan': scan(`${ranges(5)} intervals time`),
    mesh: { help, ...scan(MESH) },
    dmesh: scan(MESH),
    th2th: { help, ...scan(RANGE, ['tth', 'th']) },

    // The vendor's help does not give the arguments of these, so only the least that they need is listed.
    'xascan xdscan': scan(`motor ${RANGE} [...]`),
    'xa2scan xd2scan': scan(`${ranges(2)} intervals time [...]`),
    'xa3scan xd3scan': scan(`${ranges(3)} intervals time [...]`),
    'xa4scan xd4scan': scan(`${ranges(4)} intervals time [...]`),
    fscan: { ...scan('file [...]', ['{motors listed in a file}']), uses: { first: ['text'] } },
    // The reflectivity scan of the same name takes four words, so four must be accepted.
    'rscan*': scan('motor start finish intervals [...]'),

    cscan: scan('motor start finish time [sleep]'),
    c2scan: scan(`${ranges(2)} time [sleep]`),
    c3scan: scan(`${ranges(3)} time [sleep]`),
    c4scan: scan(`${ranges(4)} time [sleep]`),
    cmesh: scan('motor1 start1 finish1 time motor2 start2 finish2 intervals [sleep]'),

    'hscan* kscan* lscan*': scan(RANGE, GEOMETRY),
    'hklscan*': scan('h_start h_finish k_start k_finish l_start l_finish intervals time', GEOMETRY),
    'hklmesh*': scan(MESH.replaceAll('motor', 'axis'), GEOMETRY),
    'hkcircle* hlcircle* klcircle*': scan(`radius ${RANGE} [expression]`, GEOMETRY),
    'hkradial* hlradial* klradial*': scan(`angle ${RANGE} [expression]`, GEOMETRY),
    _hklline: scan(`constant ${RANGE} [...]`, GEOMETRY),
    _hklmesh: scan('', GEOMETRY),
    'abscan*': scan('alpha_start alpha_finish beta_start beta_finish intervals time', GEOMETRY),
    'r2scan*': scan('alpha_start alpha_finish alpha_intervals beta_below beta_above beta_intervals time', GEOMETRY),
    Escan: scan(`${RANGE} [fixQ]`, MONOCHROMATOR),

    // These move no motor.
    'tscan* dtscan*': { role: 'scan', usage: `${RANGE} [sleep]` },
    loopscan: { role: 'scan', usage: 'points [time] [sleep]' },
    timescan: { role: 'scan', usage: '[time] [sleep]' },
  },
};
