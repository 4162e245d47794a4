import { delimiter, join } from 'node:path';
import { pack, run, temporaryFolder } from '../package/run.js';

export const root = import.meta.dirname;

export const env = {
  ...process.env,
  PATH: join(root, 'node_modules/.bin') + delimiter + process.env.PATH,
  NO_COLOR: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  ASTRO_TELEMETRY_DISABLED: '1',
  YARN_ENABLE_TELEMETRY: '0',
};
// With it, a child that is itself a test runner would report to this one.
delete env.NODE_TEST_CONTEXT;

/** Runs one of the stacks' commands in a folder of theirs. */
export const runIn = (folder, command, options) =>
  run(command, { cwd: join(root, folder), env, ...options });

/** Installs the stacks, and navgrid from its tarball. Gives the tarball's path. */
export async function install() {
  const tarball = await pack(temporaryFolder());
  await runIn('.', `npm install --no-save --include=dev --no-audit --no-fund "${tarball}"`);
  return tarball;
}
