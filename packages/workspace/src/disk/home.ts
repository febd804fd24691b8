import { homedir } from 'node:os';

/** Puts the home folder in the place of a leading `~`, as a shell does, but not in a config file or after `--out=`. */
export function expandHome(path: string): string {
  return path.replace(/^~(?=$|[/\\])/, () => homedir());
}
