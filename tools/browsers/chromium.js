import puppeteer from 'puppeteer-core';
import { withTestFonts } from './fonts.js';
import { provideChromium } from './setup/index.js';

const args = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--disable-smooth-scrolling',
  // Each window would start a process for these parts of its address bar.
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup',
  // Headless reports no pointing device; these say that there is a mouse, as on a desktop.
  '--blink-settings=primaryHoverType=2,availableHoverTypes=2,primaryPointerType=4,availablePointerTypes=4',
  // Chromium refuses to start its sandbox as root.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/** Puppeteer's launch options for this computer's Chromium. */
export const chromiumOptions = async () => ({
  executablePath: await provideChromium(),
  headless: true,
  args,
  env: withTestFonts(),
  // Scrollbars that take room are the harder case for layout.
  ignoreDefaultArgs: ['--hide-scrollbars'],
});

/** Starts Chromium for a test, a benchmark or a screenshot. `args` add to the usual ones. */
export async function launchChromium(options = {}) {
  return puppeteer.launch({
    ...(await chromiumOptions()),
    ...options,
    args: [...args, ...(options.args ?? [])],
  });
}
