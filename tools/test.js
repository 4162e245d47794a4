// Runs the browser tests and the Node tests, the second even if the first fail. dist/ must be built.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';

const runners = {
  browser: ['node_modules/@web/test-runner/dist/bin.js'],
  node: [
    '--test',
    // Several start a browser, and would starve each other.
    '--test-concurrency=1',
    ...['spec', './tools/node-test-counts.js'].flatMap((reporter) => [
      `--test-reporter=${reporter}`,
      '--test-reporter-destination=stdout',
    ]),
    ...readdirSync('test/node')
      .filter((name) => name.endsWith('.test.js'))
      .map((name) => `test/node/${name}`),
  ],
};

const [only] = process.argv.slice(2);
for (const args of only ? [runners[only]] : Object.values(runners)) {
  if (spawnSync(process.execPath, args, { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}
