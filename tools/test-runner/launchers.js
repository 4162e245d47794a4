import { chromeLauncher } from '@web/test-runner-chrome';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../browsers/chromium.js';
import { firefoxOptions } from '../browsers/firefox.js';
import { webKitLauncher } from './webkit-launcher.js';

const launchers = {
  chromium: async () => chromeLauncher({ puppeteer, launchOptions: await chromiumOptions() }),
  // No test listens to requests, and Firefox is slow to report each module's to the driver.
  firefox: () =>
    chromeLauncher({ puppeteer, launchOptions: { ...firefoxOptions(), networkEnabled: false } }),
  webkit: webKitLauncher,
};

/** The launchers for a list such as `chromium,webkit`. */
export function launchersFor(list) {
  return Promise.all(
    list.match(/[^\s,]+/g).map((name) => {
      if (Object.hasOwn(launchers, name)) return launchers[name]();
      throw new Error(`BROWSERS names "${name}". Accepted: ${Object.keys(launchers).join(', ')}.`);
    }),
  );
}
