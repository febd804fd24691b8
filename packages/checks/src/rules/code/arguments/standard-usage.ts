// The arguments without which SPEC's standard moves and scans refuse to run.

export interface StandardUsage {
  /** Such as `<motor> <position>`. */
  words: string;
  accepts(count: number): boolean;
}

/** The arguments of a scan of several motors, each of which is followed by the same values. */
function eachMotor(motors: number, values: string): string {
  const numbered = (_: unknown, index: number): string => `motor ${values}`.replace(/\w+/g, `$&${index + 1}`);
  return Array.from({ length: motors }, numbered).join(' ');
}

/** These take any number of motors, each with its value. */
const IN_PAIRS: Record<string, string> = {
  'mv umv _mv mvd umvd _mvd': 'motor position',
  'mvr umvr _mvr': 'motor distance',
};

const ROWS: Record<string, string> = {
  ...IN_PAIRS,
  'ascan dscan lup': 'motor start finish intervals time',
  'a2scan d2scan': `${eachMotor(2, 'start finish')} intervals time`,
  'a3scan d3scan': `${eachMotor(3, 'start finish')} intervals time`,
  'a4scan d4scan': `${eachMotor(4, 'start finish')} intervals time`,
  'a5scan d5scan': `${eachMotor(5, 'start finish')} intervals time`,
  'mesh dmesh': `${eachMotor(2, 'start finish intervals')} time`,
  'th2th hscan kscan lscan Escan': 'start finish intervals time',
  hklscan: 'h_start h_finish k_start k_finish l_start l_finish intervals time',
  hklmesh: 'axis1 start1 finish1 intervals1 axis2 start2 finish2 intervals2 time',
  'an uan _an': 'tth th',
  'br ubr _br mk umk _mk': 'H K L',
  moveE: 'energy',
  tw: 'motor step',
  'set set_dial': 'motor position',
  set_lm: 'motor low high',
};

export const STANDARD_USAGE: ReadonlyMap<string, StandardUsage> = new Map(
  Object.entries(ROWS).flatMap(([names, words]) => {
    const least = words.split(' ').length;
    const usage: StandardUsage = {
      words: words.replace(/\w+/g, '<$&>'),
      accepts: (count) => count >= least && !(names in IN_PAIRS && count % 2 === 1),
    };
    return names.split(' ').map((name) => [name, usage]);
  }),
);
