// Runs the bundle of `specdoc json` on varied input, so that nearly all of it is compiled, and saves its bytecode.
import { loadBundle } from '../dist/cli/src/quick/load.js';

const bundle = loadBundle();
process.exitCode = await bundle.run(['json', 'examples', 'test/fixtures']);
bundle.saveCache();
