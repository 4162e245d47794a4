import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { setTimeout as delay } from 'node:timers/promises';
import { freePort } from '../free-port.js';
import { findProgram } from './find-program.js';
import { withTestFonts } from './fonts.js';

const advice = 'WebKit tests need Linux, with the packages webkit2gtk-driver and xvfb.';
const SCREEN = 4000;

/** Starts an X server that shows nothing, since WebKitGTK has no headless mode. */
async function startDisplay() {
  const server = spawn(
    findProgram(['Xvfb'], advice),
    `-displayfd 1 -screen 0 ${SCREEN}x${SCREEN}x24 -nolisten tcp -noreset`.split(' '),
    { stdio: ['ignore', 'pipe', 'ignore'] },
  );
  for await (const line of createInterface(server.stdout)) return { server, display: `:${line}` };
  throw new Error('Xvfb did not start.');
}

async function request(url, method, body) {
  const response = await fetch(url, { method, body: body && JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebKitWebDriver: ${value.error} ${value.message} (${url})`);
  return value;
}

/** Starts WebKitGTK. Gives `post(path, body)`, for a WebDriver command, and `close()`. */
export async function launchWebKit() {
  const program = findProgram(['WebKitWebDriver'], advice);
  const port = await freePort();
  const { server, display } = await startDisplay();
  const driver = spawn(program, [`--port=${port}`], {
    stdio: 'ignore',
    env: {
      ...withTestFonts(),
      DISPLAY: display,
      GDK_BACKEND: 'x11',
      NO_AT_BRIDGE: '1',
      // With no graphics card, compositing only slows every frame down.
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    },
  });
  const end = () => {
    driver.kill();
    server.kill();
  };
  process.once('exit', end);

  const origin = `http://127.0.0.1:${port}`;
  while (!(await request(`${origin}/status`, 'GET').catch(() => false))) {
    if (driver.exitCode !== null) throw new Error('WebKitWebDriver did not start.');
    await delay(50);
  }
  const { sessionId } = await request(`${origin}/session`, 'POST', { capabilities: {} });
  const session = `${origin}/session/${sessionId}`;
  // With no window manager, focus is where the X pointer rests: the middle of the screen.
  await request(`${session}/window/rect`, 'POST', { x: SCREEN / 2 - 1, y: SCREEN / 2 - 1 });

  return {
    post: (path, body) => request(`${session}/${path}`, 'POST', body),
    get: (path) => request(`${session}/${path}`, 'GET'),
    async close() {
      await request(session, 'DELETE');
      process.off('exit', end);
      end();
      await once(driver, 'exit');
    },
  };
}
