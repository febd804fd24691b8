import { readFileSync, writeFileSync } from 'node:fs';
import { CHECKS, runRules } from '#checks';
import { createLoader } from '#workspace';

/** The seconds from each save of a file to its findings, in a process that has checked the tree before. */
export async function timeFindings(folder, { path, absolutePath }, rounds) {
  const loader = createLoader({ path: folder }, folder, { prefetch: false });
  const original = readFileSync(absolutePath, 'latin1');
  runRules(CHECKS, await loader.load());
  const times = [];
  for (let round = 0; round < rounds; round++) {
    writeFileSync(absolutePath, `${original}\ndef added${round} 'undefined${round} 1'\n`, 'latin1');
    const started = performance.now();
    runRules(CHECKS, await loader.load(), { isChecked: (file) => file === path });
    times.push((performance.now() - started) / 1000);
  }
  writeFileSync(absolutePath, original, 'latin1');
  return times;
}
