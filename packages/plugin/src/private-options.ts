import type { DocusaurusConfig } from '@docusaurus/types';
import { PLUGIN_NAME } from './name.js';

/** Docusaurus sends the whole config to every browser. Our options name folders of the build machine, so they are taken out. */
export function withholdOptions(siteConfig: DocusaurusConfig): void {
  siteConfig.plugins = siteConfig.plugins.map((entry) => {
    if (!Array.isArray(entry)) return entry;
    const [plugin, { id } = {}] = entry;
    const name = typeof plugin === 'string' ? plugin.replaceAll('\\', '/') : plugin.name;
    return /(?:spec-macros|dist\/plugin\/src\/index\.js|^pluginSpecMacros)$/.test(name) ? [PLUGIN_NAME, { id }] : entry;
  });
}
