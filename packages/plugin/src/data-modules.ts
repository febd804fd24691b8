// How the bundler comes by the files that hold the pages' data.
import { join } from 'node:path';
import { PLUGIN_NAME } from './name.js';

type External = (module: { request?: string }, done: (error?: undefined, result?: string) => void) => void;

/** What a route imports a data file by. The file's own path is absolute, and would end up in the site's JavaScript. */
export function dataModule(pluginId: string, name: string): string {
  return `@generated/${PLUGIN_NAME}/${pluginId}/${name}`;
}

/**
 * Has the server's bundle read each data file from `dataFolder` when it renders that page. The bundler would otherwise
 * hold a second copy of all the data, and each thread that renders would load one more.
 */
export function dataExternal(pluginId: string, dataFolder: string): External {
  const start = dataModule(pluginId, '');
  return ({ request }, done) => {
    if (!request?.startsWith(start)) return done();
    const path = JSON.stringify(join(dataFolder, request.slice(start.length)));
    // Required as a module, the file would stay in Node's cache, and a site's next language would get these words.
    done(undefined, `var JSON.parse(require("node:fs").readFileSync(${path}, "utf8"))`);
  };
}
