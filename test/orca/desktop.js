// A desktop of its own, with no screen, in which Orca reads a browser.
import { execFileSync, spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { setTimeout as pause } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../tools/browsers/chromium.js';
import { findProgram } from '../../tools/browsers/find-program.js';
import { firefoxOptions } from '../../tools/browsers/firefox.js';
import { temporaryFolder } from '../package/run.js';

const ADVICE =
  'On Debian, install orca at-spi2-core dbus-x11 xdotool openbox xvfb gsettings-desktop-schemas.';
const PATIENCE = 15_000;
/** Orca has no sign for having finished, so it is taken to once its log has rested this long. */
const REST = 400;

export const BROWSERS = {
  firefox: firefoxOptions,
  async chromium() {
    const options = await chromiumOptions();
    return { ...options, args: [...options.args, '--force-renderer-accessibility'] };
  },
};

const isRunning = (pid) => existsSync(`/proc/${pid}`);

export async function openDesktop(browserName) {
  const home = temporaryFolder();
  const own = { HOME: home, XDG_RUNTIME_DIR: home, GSETTINGS_BACKEND: 'memory', LANG: 'C.UTF-8' };
  Object.assign(own, { GNOME_ACCESSIBILITY: '1', ACCESSIBILITY_ENABLED: '1' });
  // The speech is read from the log. A speech server with no sound card would block Orca.
  own.SPEECHD_CMD = '/bin/false';
  const children = [];
  const start = (name, ...args) => {
    const child = spawn(findProgram([name], ADVICE), args, {
      env: { ...process.env, ...own },
      stdio: ['pipe', 'pipe', 'ignore'],
    });
    children.unshift(child);
    return createInterface(child.stdout);
  };
  const firstLine = async (lines) => (await once(lines, 'line'))[0];

  own.DISPLAY = `:${await firstLine(start('Xvfb', '-displayfd', '1', '-screen', '0', '1280x900x24'))}`;
  own.DBUS_SESSION_BUS_ADDRESS = await firstLine(
    start('dbus-daemon', '--session', '--print-address'),
  );
  start('openbox');

  let spoken = [];
  let lastLogged = 0;
  // Orca writes its log line by line only to a terminal.
  findProgram(['orca'], ADVICE);
  const log = start('script', '-qfec', 'echo $$; exec orca --debug-file=/dev/tty', '/dev/null');
  const orca = Number(await firstLine(log));
  log.on('line', (line) => {
    lastLogged = Date.now();
    const speech = /SPEECH OUTPUT: '(.*?)' ?(?:\{|None|voice=|$)/.exec(line)?.[1];
    if (speech) spoken.push(speech.trim());
  });

  /** Waits until what has been said since the last key matches, and Orca is at rest. */
  async function hear(expected = /./) {
    const deadline = Date.now() + PATIENCE;
    while (!expected.test(spoken.join(' ')) || Date.now() < lastLogged + REST) {
      if (Date.now() > deadline)
        throw new Error(`Orca said "${spoken.join(' ')}", not ${expected}`);
      await pause(50);
    }
    return spoken.join(' ');
  }

  let browser;
  const close = async () => {
    await browser?.close();
    // It does not end on a milder signal, and no second Orca starts while it is there.
    if (isRunning(orca)) process.kill(orca, 'SIGKILL');
    // Its parent must be there to collect it.
    while (isRunning(orca)) await pause(50);
    for (const child of children) {
      if (child.exitCode === null && child.kill()) await once(child, 'exit');
    }
  };
  try {
    await hear(/Screen reader on/);
    const options = await BROWSERS[browserName]();
    const env = { ...options.env, ...own };
    browser = await puppeteer.launch({ ...options, env, headless: false, defaultViewport: null });
  } catch (error) {
    await close();
    throw error;
  }

  const [page] = await browser.pages();
  /** Sends input as a device does, so that Orca sees it too, and gives what Orca says to it. */
  function send(input, expected) {
    spoken = [];
    execFileSync(findProgram(['xdotool'], ADVICE), input, { env: { ...process.env, ...own } });
    return hear(expected);
  }

  return {
    page,
    close,
    hear,
    forget: () => (spoken = []),
    press: (key, expected) => send(['key', key], expected),
    clickMiddle: () => send(['mousemove', '640', '450', 'click', '1'], /^/),
  };
}
