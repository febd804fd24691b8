export { argumentsOf, BUILTINS, lacksWords, whenHookRuns } from './builtins.js';
export { MOTOR_GROUPS } from './table/motors.js';
export type * from './types.js';
export { applyBinary, applyUnary } from './values/operators.js';
export { type Conversion, formatConversion, readPrintfFormat } from './values/printf.js';
export { isNumeric, isTrue, toNumber, toText, type Value } from './values/values.js';
