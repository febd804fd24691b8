import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

const valuesOf = (html, pattern) => [...html.matchAll(pattern)].map(([, quoted, bare]) => quoted ?? bare);

/** Follows every link of a built site whose `baseUrl` is `/`, those that Docusaurus does not see included. */
export function findDeadLinks(build) {
  const pages = new Map();
  for (const path of readdirSync(build, { recursive: true }).filter((name) => name.endsWith('.html'))) {
    const html = readFileSync(join(build, path), 'utf8');
    const ids = new Set(valuesOf(html, /<\w+(?: [^<>]*?)? id=(?:"([^"]*)"|([^ >]+))/g));
    const hrefs = new Set(valuesOf(html, /<a(?: [^<>]*?)? href=(?:"([^"]*)"|([^ >]+))/g));
    pages.set(`/${path}`.replace(/(?:\/index)?\.html$/, ''), { ids, hrefs });
  }
  const dead = [];
  let checked = 0;
  for (const [route, { hrefs }] of pages) {
    for (const href of [...hrefs].filter((text) => /^[/#]./.test(text))) {
      const [path, anchor] = href.split('#');
      const page = pages.get(path ? path.replace(/\/$/, '') : route);
      const isFile = () => existsSync(join(build, path)) && statSync(join(build, path)).isFile();
      if (page ? anchor && !page.ids.has(anchor) : !isFile()) dead.push(`${route}: ${href}`);
      checked++;
    }
  }
  return { checked, dead };
}
