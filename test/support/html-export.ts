import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'vitest';
import { SPECDOC } from './serve.js';
import { run } from './site.js';

/** A name that an address must escape. */
export const FOLDER = 'beam line #9, 100% détecteur';

/** What `examples` lacks: a file that is not UTF-8, and a page with a download, an image and mathematics. */
export const MACRO_FILES = {
  'macros/latin.mac': Buffer.from("# 1.54 \xc5\r\ndef wavelength ''\r\n", 'latin1'),
  'macros/bragg.rst': [
    'Bragg\n=====',
    'See `The law`_, :spec:def:`set_energy` and :download:`the table <table.csv>`.',
    '.. image:: plan.svg\n   :alt: <a href="/plan">',
    'The law\n-------',
    '.. math:: n \\lambda = 2 d \\sin\\theta\n',
  ].join('\n\n'),
  'macros/table.csv': 'd,3.1356\n',
  'macros/plan.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="30"/>',
};

/** Exports the `macros` of `cwd` to `FOLDER` beside them, and gives the address of the one HTML file. */
export async function exportHtml(cwd: string): Promise<string> {
  const args = [SPECDOC, 'export', 'macros', '--format', 'html', '--out', FOLDER];
  const { code, output } = await run(process.execPath, args, cwd);
  const index = join(FOLDER, 'index.html');
  expect([code, output]).toEqual([0, expect.stringContaining(`Open ${index} in a browser`)]);
  return pathToFileURL(join(cwd, index)).href;
}
