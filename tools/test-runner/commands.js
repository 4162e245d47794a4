// What test/helpers asks of the browser from outside the page. `page` is Puppeteer's, or its like.
const protocols = new WeakMap();
const screenshots = new Map();
let screenshotCount = 0;

async function devtools(page, method, params) {
  // Emulation lasts as long as the session that asked for it.
  if (!protocols.has(page)) protocols.set(page, await page.createCDPSession());
  return protocols.get(page).send(method, params);
}

const commands = {
  async press(page, keys) {
    for (const key of keys) await page.keyboard.down(key);
    for (const key of keys.toReversed()) await page.keyboard.up(key);
  },
  type: (page, text) => page.keyboard.type(text),
  keyDown: (page, key) => page.keyboard.down(key),
  keyUp: (page, key) => page.keyboard.up(key),
  async move(page, ...points) {
    for (const [x, y] of points) await page.mouse.move(x, y);
  },
  mouseDown: (page, button) => page.mouse.down({ button }),
  mouseUp: (page, button) => page.mouse.up({ button }),
  click: (page, x, y, button) => page.mouse.click(x, y, { button }),
  wheel: (page, deltaX, deltaY) => page.mouse.wheel({ deltaX, deltaY }),
  tap: (page, x, y) => page.touchscreen.tap(x, y),
  touchStart: async (page, x, y) => void (await page.touchscreen.touchStart(x, y)),
  touchMove: (page, x, y) => page.touchscreen.touchMove(x, y),
  touchEnd: (page) => page.touchscreen.touchEnd(),
  viewport: (page, width, height) => page.setViewport({ width, height }),
  screenshot: async (page, path) => void (await page.screenshot({ path })),
  // Gives an address to fetch it from, as a picture is large for the runner's socket.
  async pixels(page) {
    const path = `/__screenshot-${++screenshotCount}.png`;
    screenshots.set(path, Buffer.from(await page.screenshot({ encoding: 'base64' }), 'base64'));
    return path;
  },
  devtools,
};

export const commandsPlugin = {
  name: 'page-commands',
  serve({ path }) {
    const body = screenshots.get(path);
    screenshots.delete(path);
    return body && { body, type: 'png' };
  },
  async executeCommand({ command, payload, session }) {
    if (!Object.hasOwn(commands, command)) return undefined;
    return (await commands[command](session.browser.getPage(session.id), ...payload)) ?? true;
  },
};
