// Runs tools/test.js on a pretend computer: a PATH with nothing on it but stand-ins, and a local
// server in place of Google's. Its one test notes the browser that it was given.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, test } from 'node:test';
import { strToU8, zipSync } from 'fflate';
import { PUPPETEER_REVISIONS } from 'puppeteer-core';
import { serve } from '../../tools/serve.js';
import { temporaryFolder } from '../package/run.js';

const ARCHIVE = `/${PUPPETEER_REVISIONS.chrome}/linux64/chrome-linux64.zip`;
const homes = temporaryFolder();
const WORKS = 'exit 0';
const script = (body) => `#!/bin/sh\n${body}\n`;
const archiveOf = (body) =>
  zipSync({ 'chrome-linux64/chrome': [strToU8(script(body)), { os: 3, attrs: 0o100755 << 16 }] });

/** Stand-ins for Debian's tools. `install` is what `apt-get install` does. */
const apt = (install = '/bin/cp "$HOME/package" "$PATH/chromium"') => ({
  'apt-get': `[ "$1" = --version ] && exit
    echo "ran apt-get $*" >&2
    [ "$2" = install ] || exit 0
    ${install}`,
  'apt-cache': 'echo "Package: chromium"',
});

async function computer(t, { programs = {}, archive, user = 0, env } = {}) {
  const home = mkdtempSync(join(homes, 'home-'));
  const bin = join(home, 'bin');
  const write = (file, text) => {
    mkdirSync(join(home, file, '..'), { recursive: true });
    writeFileSync(join(home, file), text, { mode: 0o755 });
  };
  for (const [name, body] of Object.entries(programs)) write(`bin/${name}`, script(body));
  write('package', script(WORKS));
  write('user.cjs', `process.getuid = () => ${user};`);
  write('test/probe/a.test.js', `require('fs').writeFileSync('browser', process.env.CHROME_PATH)`);

  let downloads = 0;
  const server = await serve({
    root: home,
    routes: { [ARCHIVE]: (_, response) => (downloads++, archive?.(response)) },
  });
  t.after(server.close);
  const options = {
    cwd: home,
    timeout: 60_000,
    env: { PATH: bin, HOME: home, PUPPETEER_DOWNLOAD_BASE_URL: server.url, ...env },
  };
  const args = ['--require=./user.cjs', resolve('tools/test.js'), 'probe'];
  const run = () =>
    new Promise((done) => {
      execFile(process.execPath, args, options, (error, _, said) => {
        const given = join(home, 'browser');
        const browser = existsSync(given) ? readFileSync(given, 'utf8') : undefined;
        done({ status: error ? error.code : 0, said, browser, downloads });
      });
    });
  return { bin, run };
}

const DOWNLOADED = /\/node_modules\/\.cache\/chrome-for-testing\/.*\/chrome$/;
const working = () => archiveOf(WORKS);
const skip =
  (process.platform !== 'linux' || process.arch !== 'x64') && 'the stand-ins are for Linux on x64';

describe('setting up a browser', { skip }, () => {
  test('an installed one is used, and nothing is fetched', async (t) => {
    const { bin, run } = await computer(t, { programs: { chromium: WORKS, ...apt() } });
    const browser = join(bin, 'chromium');
    assert.deepEqual(await run(), { status: 0, said: '', browser, downloads: 0 });
  });

  test('CHROME_PATH comes first, and must name a file', async (t) => {
    const withPath = async (CHROME_PATH) =>
      (await computer(t, { programs: { chromium: WORKS }, env: { CHROME_PATH } })).run();
    assert.equal((await withPath('package')).browser, 'package');
    const { status, said } = await withPath('nothing');
    assert.deepEqual([status, said], [1, 'CHROME_PATH names no file: nothing\n']);
  });

  test("with none that starts, Debian's is announced and then installed", async (t) => {
    const { bin, run } = await computer(t, { programs: { 'google-chrome': 'exit 1', ...apt() } });
    const { said, ...result } = await run();
    assert.deepEqual(result, { status: 0, browser: join(bin, 'chromium'), downloads: 0 });
    assert.deepEqual(said.trim().split('\n'), [
      'No browser found. Installing Debian\'s package "chromium" with apt-get.',
      'ran apt-get -qq update',
      'ran apt-get -qq install --no-install-recommends chromium',
    ]);
  });

  test('another user runs apt through sudo, which may not ask for a password', async (t) => {
    const sudo = '[ "$1" = -n ] || exit 1; shift; echo "through sudo" >&2; "$@"';
    const { bin, run } = await computer(t, { programs: { sudo, ...apt() }, user: 1000 });
    const { browser, said } = await run();
    assert.equal(browser, join(bin, 'chromium'));
    assert.match(said, /through sudo\nran apt-get -qq install/);
  });

  for (const [where, setup, installs] of [
    ['there is no apt', {}, false],
    ['there is no sudo', { programs: apt(), user: 1000 }, false],
    ['sudo wants a password', { programs: { ...apt(), sudo: 'exit 1' }, user: 1000 }, false],
    ['apt has no such package', { programs: { ...apt(), 'apt-cache': 'exit 0' } }, false],
    ['apt fails', { programs: apt('exit 100') }, true],
  ]) {
    test(`where ${where}, Chrome for Testing is downloaded, once`, async (t) => {
      const { run } = await computer(t, { ...setup, archive: working });
      const { status, said, browser } = await run();
      assert.equal(status, 0, said);
      assert.match(browser, DOWNLOADED);
      assert.match(said, /^Downloading Chrome for Testing/m);
      assert.equal(/ran apt-get -qq install/.test(said), installs);
      assert.deepEqual(await run(), { status: 0, said: '', browser, downloads: 1 });
    });
  }

  for (const [fault, broken] of [
    ['is no archive', () => 'Sign in to this network'],
    ['holds no browser', () => zipSync({ 'chrome-linux64/ABOUT': strToU8('Chrome') })],
    [
      'breaks off',
      (response) => {
        response.writeHead(200, { 'Content-Length': 9999 }).write('PK', () => response.destroy());
        return new Promise(() => {});
      },
    ],
  ]) {
    test(`a download that ${fault} is reported, and does not spoil the next`, async (t) => {
      const answers = [broken, working];
      const { run } = await computer(t, { archive: (response) => answers.shift()(response) });
      const { status, said } = await run();
      assert.equal(status, 1, said);
      assert.match(said, /none could be set up.*\n.*\n- Chrome for Testing: \S/);
      assert.match((await run()).browser, DOWNLOADED);
    });
  }

  for (const [fault, archive, reason] of [
    ['is refused', undefined, /404/],
    ['lacks a library', () => archiveOf('echo "no libnss3.so" >&2; exit 127'), /start: no libnss3/],
  ]) {
    test(`when the download ${fault} too, one message says why, and no test runs`, async (t) => {
      const { status, said, browser } = await (await computer(t, { archive })).run();
      assert.deepEqual([status, browser], [1, undefined]);
      const [, first, debian, download, ...rest] = said.trim().split('\n');
      assert.equal(first, 'No browser was found, and none could be set up.');
      assert.equal(debian, "- Debian's package: this computer has no apt-get");
      assert.match(download, reason);
      assert.deepEqual(rest, [
        'Install Google Chrome or Chromium, or set CHROME_PATH to its executable.',
      ]);
    });
  }
});
