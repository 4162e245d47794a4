import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { temporaryFolder } from '../package/run.js';

/** Runs the sample with the project's settings, and a plugin that tells where the server listens. */
function runSample(GREP) {
  const folder = temporaryFolder();
  const [config, counts] = ['config.mjs', 'counts'].map((name) => join(folder, name));
  writeFileSync(
    config,
    `import config from '${pathToFileURL('web-test-runner.config.mjs')}';
     const serverStart = ({ server }) => console.log('Bound to', server.address().address);
     export default {
       ...config,
       rootDir: process.cwd(),
       plugins: [...config.plugins, { name: 'address', serverStart }],
     };`,
  );
  const { status, stdout } = spawnSync(
    process.execPath,
    [
      'node_modules/@web/test-runner/dist/bin.js',
      'test/harness/grep-sample.js',
      '--config',
      config,
    ],
    {
      encoding: 'utf8',
      env: { ...process.env, GREP, BROWSERS: 'chromium', TEST_COUNTS: counts, NO_COLOR: '1' },
    },
  );
  return { status, stdout, counts: readFileSync(counts, 'utf8').trim() };
}

test('GREP skips the other tests and their hooks, on a server bound to loopback', () => {
  const { status, stdout, counts } = runSample('fruit an "apple" & a');
  assert.match(stdout, /1 passed, 0 failed, 2 skipped/);
  assert.deepEqual([status, counts], [0, '1 0 2']);
  assert.match(stdout, /^Bound to (127\.0\.0\.1|::1)$/m);
});

test('a test that GREP chooses can still fail', () => {
  const { status, stdout, counts } = runSample('plum');
  assert.match(stdout, /0 passed, 1 failed, 2 skipped/);
  assert.deepEqual([status, counts], [1, '0 1 2']);
});

test('a file with nothing that GREP chooses is skipped whole', () => {
  const { status, stdout, counts } = runSample('banana');
  assert.match(stdout, /0 passed, 0 failed, 3 skipped/);
  assert.deepEqual([status, counts], [0, '0 0 3']);
});
