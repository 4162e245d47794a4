import { onCleanup } from './cleanup.js';
import { command } from './command.js';
import { nextFrame, until } from './wait.js';

const DEFAULT_WIDTH = 800;
const DEFAULT_HEIGHT = 600;

async function resize(width, height) {
  if (innerWidth === width && innerHeight === height) return;
  await command('viewport', width, height);
  await until(() => innerWidth === width && innerHeight === height, `a ${width}×${height} window`);
  await nextFrame();
  await nextFrame();
}

const resetViewport = () => resize(DEFAULT_WIDTH, DEFAULT_HEIGHT);

/** Sizes the window, scrollbars included, for this test. Every test starts at 800 × 600. */
export function setViewport(width, height = DEFAULT_HEIGHT) {
  onCleanup(resetViewport);
  return resize(width, height);
}

/** Sends a command of the Chrome DevTools protocol, and gives its result. See `withDevtools`. */
export const devtools = (method, params = {}) => command('devtools', method, params);

async function emulate({ print, colorScheme, forcedColors, reducedMotion } = {}) {
  await devtools('Emulation.setEmulatedMedia', {
    media: print ? 'print' : '',
    features: [
      { name: 'prefers-color-scheme', value: colorScheme ?? '' },
      { name: 'forced-colors', value: forcedColors ? 'active' : '' },
      { name: 'prefers-reduced-motion', value: reducedMotion ? 'reduce' : '' },
    ],
  });
  await nextFrame();
}

/**
 * Emulates `{ colorScheme: 'dark', forcedColors: true, reducedMotion: true, print: true }`, or any
 * of them, for this test. Each call replaces the last. See `withMedia`.
 */
export function setMedia(media) {
  onCleanup(emulate);
  return emulate(media);
}

/** Writes a PNG of the window, to look at while working on a test. */
export const screenshot = (path) => command('screenshot', path);

/** Takes a picture of the window, and gives a function from a point to its `[red, green, blue]`. */
export async function pixels() {
  const picture = new Image();
  picture.src = await command('pixels');
  await picture.decode();
  const { width, height } = picture;
  const pen = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
  pen.drawImage(picture, 0, 0);
  const { data } = pen.getImageData(0, 0, width, height);
  return ({ x, y }) => {
    const start = (Math.round(y) * width + Math.round(x)) * 4;
    return [...data.slice(start, start + 3)];
  };
}
