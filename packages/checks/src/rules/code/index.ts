import { assignmentInCondition } from './assignment-in-condition.js';
import { bitTest } from './bit-test.js';
import { conflictingDefinition } from './conflicting-definition.js';
import { formatArguments } from './format-arguments.js';
import { macroArgumentInFunction } from './macro-argument-in-function.js';
import { misspeltName } from './misspelt-name.js';
import { repeatedCondition } from './repeated-condition.js';
import { textInSum } from './text-in-sum.js';
import { tooFewArguments } from './too-few-arguments.js';
import { unknownMotor } from './unknown-motor.js';
import { unsetVariable } from './unset-variable.js';
import { usageNamesOtherMacro } from './usage-names-other-macro.js';

/** The rules that look for bugs. Each is a file of this folder. If two find the same bug, the first reports it. */
export const CODE_RULES = [
  formatArguments,
  assignmentInCondition,
  macroArgumentInFunction,
  usageNamesOtherMacro,
  conflictingDefinition,
  repeatedCondition,
  bitTest,
  textInSum,
  tooFewArguments,
  unknownMotor,
  misspeltName,
  unsetVariable,
];
