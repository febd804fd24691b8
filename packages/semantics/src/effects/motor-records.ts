// Recognises EPICS motor records. A write to one moves a motor, whether or not SPEC's `config` file has it.
import { query } from '#queries';
import { pvNames } from '../analysis/pvs.js';
import type { Project } from '../model/project.js';

/** A write to one of these fields starts a move, as does a write to the record itself. */
const MOVING_FIELD = /^(?:|[DR]?VAL|RLV|TW[FR]|HOM[FR]|JOG[FR])$/;

/** Fields that no other common type of record has. */
const MOTOR_FIELD =
  /^(?:DVAL|RLV|TW[FRV]|HOM[FR]|JOG[FR]|[DR]?RBV|DMOV|MOVN|SPMG|VELO|VBAS|VMAX|ACCL|BDST|MRES|MSTA|D?[HL]LM|[HL]LS|LVIO)$/;

/** The usual name of a motor record, as in `bl9:m14`, `bl9:m58:c0:m3` or `XF:11ID{Ax:X}Mtr`. */
const MOTOR_NAME = /(?:[:_}]m(?:tr|otor)?\d+|:m\{[^{}]*\}|\}Mtr)$/i;

function splitPv(pv: string): { record: string; field: string } {
  const [, record = pv, field = ''] = /^(.*)\.([A-Z\d]+|\{[^{}]*\})$/s.exec(pv) ?? [];
  return { record, field };
}

/** A pattern such as `{pv}.RBV` is left out, since unrelated macros give their variables the same names. */
const recordsWithMotorFields = query((project: Project) => {
  const pvs = pvNames(project).map(splitPv);
  return new Set(
    pvs
      .filter(({ record, field }) => MOTOR_FIELD.test(field) && !/^\{[^{}]*\}$/.test(record))
      .map(({ record }) => record),
  );
});

const configuredMotors = query(
  (project: Project) =>
    new Map(project.hardware.entries.flatMap(({ kind, pv, mnemonic }) => (kind === 'motor' ? [[pv, mnemonic]] : []))),
);

/** The motor that a write to this PV moves: its mnemonic in the `config` file, or else the name of its record. */
export function motorMovedBy(project: Project, pv: string, value: string | null): string | null {
  const { record, field } = splitPv(pv);
  // A zero in a jog field ends the jog.
  if (!MOVING_FIELD.test(field) || (field.startsWith('JOG') && value === '0')) return null;
  const mnemonic = configuredMotors(project).get(record);
  if (mnemonic) return mnemonic;
  return MOTOR_NAME.test(record) || MOTOR_FIELD.test(field) || recordsWithMotorFields(project).has(record)
    ? record
    : null;
}
