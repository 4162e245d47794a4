// A feature's own test file has the name of its folder, and matters most when one of the two changes.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';

const featureNames = () =>
  readdirSync('src/elements', { recursive: true }).flatMap(
    (path) => /features[\\/]([\w-]+)$/.exec(path)?.[1] ?? [],
  );

/** The paths that differ from the last commit, one to a line. Outside a Git checkout there are none. */
const changedPaths = () =>
  spawnSync('git', ['status', '--porcelain', '--untracked-files=all'], { encoding: 'utf8' })
    .stdout ?? '';

/** Patterns for the test files of those features whose source, styles and test are all unchanged. */
export const testsOfUnchangedFeatures = (changed = changedPaths()) =>
  featureNames()
    .filter(
      (name) => !changed.includes(`features/${name}/`) && !changed.includes(`/${name}.test.js`),
    )
    .map((name) => `test/**/${name}.test.js`);
