import { spawnSync } from 'node:child_process';
import { programsOnPath } from '../find-program.js';
import { installedBrowser } from './installed.js';

const run = ([program, ...args], stdio) => spawnSync(program, args, { stdio, encoding: 'utf8' });

/** Installs Debian's Chromium and gives its path, or throws the reason why not. */
export function installFromDebian() {
  if (!programsOnPath(['apt-get']).length) throw new Error('this computer has no apt-get');
  // With -n, sudo fails rather than ask for a password.
  const asRoot = process.getuid() === 0 ? [] : ['sudo', '-n'];
  if (run([...asRoot, 'apt-get', '--version']).status !== 0) {
    throw new Error('apt-get needs root, or sudo without a password');
  }
  const aptGet = (...args) => run([...asRoot, 'apt-get', '-qq', ...args], ['ignore', 2, 2]).status;

  console.error('No browser found. Installing Debian\'s package "chromium" with apt-get.');
  // One unreachable source fails an update that has read all the others.
  aptGet('update');
  // Ubuntu has no such package, and would install a snap in its place.
  if (!/^Package: chromium$/m.test(run(['apt-cache', 'show', 'chromium']).stdout)) {
    throw new Error('apt has no package "chromium"');
  }
  if (aptGet('install', '--no-install-recommends', 'chromium') !== 0) {
    throw new Error('"apt-get install chromium" failed');
  }
  const browser = installedBrowser();
  if (!browser) throw new Error('it was installed, but does not start');
  return browser;
}
