import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { CHECKOUT, makeSite, PLUGIN, run, siteConfig } from '../support/site.js';

// Here and not with the site tests, because it needs more than Node: Debian's python3-sphinx.
test('Sphinx links to a macro and to a file through the inventory', async () => {
  const site = makeSite({
    'docusaurus.config.js': siteConfig({ baseUrl: '/bl/', plugins: [[PLUGIN, { path: join(CHECKOUT, 'examples') }]] }),
    'sphinx/conf.py': `
extensions = ['sphinx.ext.intersphinx']
intersphinx_mapping = {
    'site': ('https://example.org/bl/', '../build/objects.inv'),
    'macros': ('https://example.org/bl/macros/', '../build/macros/objects.inv'),
}`,
    'sphinx/index.rst':
      'Facility\n========\n\n:ref:`site:shutter_open`, :ref:`macros:SHUTTER_DELAY` and :doc:`site:optics/mono.mac`.\n',
  });
  onTestFinished(site.remove);
  await site.build();
  const { code, output } = await run('/usr/bin/python3', ['-m', 'sphinx', '-W', '-n', 'sphinx', 'html'], site.folder);
  expect(code, output).toBe(0);
  const html = readFileSync(join(site.folder, 'html/index.html'), 'utf8');
  expect([...html.matchAll(/href="https:\/\/example.org([^"]*)"/g)].map(([, href]) => href)).toEqual([
    '/bl/macros/shutter-mac#shutter_open',
    '/bl/macros/shutter-mac#SHUTTER_DELAY',
    '/bl/macros/optics/mono-mac',
  ]);
});
