import { writeFile } from 'node:fs/promises';

const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  ' ': '\uE00D',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
  Meta: '\uE03D',
};
const BUTTONS = { left: 0, middle: 1, right: 2 };
const NARROWEST_WINDOW = 500;
const LOWEST_WINDOW = 200;

/**
 * The part of Puppeteer's page that the test commands use, over WebDriver. A WebKitGTK window cannot
 * be as narrow as a phone, so the tests run in a frame, which fills the window wherever it can.
 */
export function webKitPage({ get, post }) {
  const run = (script, ...args) => post('execute/sync', { script, args });
  const perform = (type, actions) => post('actions', { actions: [{ type, id: type, actions }] });
  const key = (type, name) => ({ type, value: KEYS[name] ?? name });
  const button = (type, options) => ({ type, button: BUTTONS[options.button] });
  const turned = { deltaX: 0, deltaY: 0 };
  let pointer = { x: 0, y: 0 };
  let toolbarHeight;

  function moveTo(x, y) {
    pointer = { x, y };
    return { type: 'pointerMove', duration: 0, x, y };
  }

  async function setViewport({ width, height }) {
    toolbarHeight ??= (await get('window/rect')).height - (await run('return innerHeight'));
    await post('window/rect', {
      width: Math.max(width, NARROWEST_WINDOW),
      height: Math.max(height, LOWEST_WINDOW) + toolbarHeight,
    });
    await run('Object.assign(document.querySelector("iframe"), arguments[0])', { width, height });
  }

  return {
    async open(url) {
      await post('url', { url: new URL('/__frame', url).href });
      await setViewport({ width: 800, height: 600 });
      await run(
        `const frame = document.querySelector('iframe');
        frame.onload = () => frame.contentWindow.focus();
        frame.src = arguments[0];`,
        url,
      );
    },
    url: () => run('return frames[0].location.href'),
    leave: () => post('url', { url: 'about:blank' }),
    setViewport,
    async screenshot({ path }) {
      // The driver waits for the next paint, which a still page never makes.
      await run(`const dot = document.body.appendChild(document.createElement('i'));
        dot.style.cssText = 'position: fixed; right: 0; bottom: 0; width: 1px; height: 1px';
        dot.animate({ background: ['white', 'black'] }, { duration: 1000, iterations: Infinity });`);
      const picture = await get('screenshot');
      await run('document.body.lastChild.remove()');
      return path ? writeFile(path, picture, 'base64') : picture;
    },
    keyboard: {
      down: (name) => perform('key', [key('keyDown', name)]),
      up: (name) => perform('key', [key('keyUp', name)]),
      type: (text) =>
        perform(
          'key',
          [...text].flatMap((letter) => [key('keyDown', letter), key('keyUp', letter)]),
        ),
    },
    mouse: {
      move: (x, y) => perform('pointer', [moveTo(x, y)]),
      down: (options) => perform('pointer', [button('pointerDown', options)]),
      up: (options) => perform('pointer', [button('pointerUp', options)]),
      click: (x, y, options) =>
        perform('pointer', [
          moveTo(x, y),
          button('pointerDown', options),
          button('pointerUp', options),
        ]),
      // The driver scrolls by the difference from the last action's deltas, so send running totals.
      wheel({ deltaX = 0, deltaY = 0 }) {
        turned.deltaX += deltaX;
        turned.deltaY += deltaY;
        return perform('wheel', [{ type: 'scroll', ...pointer, ...turned }]);
      },
    },
  };
}
