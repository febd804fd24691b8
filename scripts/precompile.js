// Saves the bytecode of the bundle that `specdoc json` runs. It sets V8's flags, and so is a process of its own.
import { setFlagsFromString } from 'node:v8';
import engine from '../dist/cli/src/engine.cjs';
import quick from '../dist/cli/src/quick/load.cjs';

engine.tuneForShortRun();

// V8 would otherwise compile each function only when it is first called.
setFlagsFromString('--no-lazy');
const bundle = quick.loadBundle();
setFlagsFromString('--lazy');
bundle.saveCache();
