// Runs the browser tests and the Node tests, the second even if the first fail. dist/ must be built.
// An argument chooses one suite. The others need the registry or more programs, so run only by name.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { provideChromium } from './browsers/setup/index.js';

const nodeTestsIn = (folder) => [
  '--test',
  // Several start a browser, and would starve each other.
  '--test-concurrency=1',
  ...['spec', import.meta.resolve('./node-test-counts.js')].flatMap((reporter) => [
    `--test-reporter=${reporter}`,
    '--test-reporter-destination=stdout',
  ]),
  ...readdirSync(folder)
    .filter((name) => name.endsWith('.test.js'))
    .map((name) => `${folder}/${name}`),
];

// Every suite needs it. Set up here, a failure is told once rather than by every test file.
try {
  process.env.CHROME_PATH = await provideChromium();
} catch (error) {
  console.error(error.message);
  process.exit(1);
}

const [only] = process.argv.slice(2);
for (const suite of only ? [only] : ['browser', 'node']) {
  const args =
    suite === 'browser'
      ? ['node_modules/@web/test-runner/dist/bin.js']
      : nodeTestsIn(`test/${suite}`);
  if (spawnSync(process.execPath, args, { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}
