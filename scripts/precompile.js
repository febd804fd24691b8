// Saves the bytecode of the bundle that `specdoc json` runs. It sets V8's flags, and so is a process of its own.
import { setFlagsFromString } from 'node:v8';
import { loadBundle } from '../dist/cli/src/quick/load.js';

// V8 would otherwise compile each function only when it is first called.
setFlagsFromString('--no-lazy');
const bundle = loadBundle();
setFlagsFromString('--lazy');
bundle.saveCache();
