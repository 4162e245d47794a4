import { once } from 'node:events';
import { existsSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import {
  Browser,
  computeExecutablePath,
  detectBrowserPlatform,
  install,
} from '@puppeteer/browsers';
import { PUPPETEER_REVISIONS } from 'puppeteer-core';
import { faultOf } from './installed.js';

// The version that our Puppeteer is made for.
const build = {
  browser: Browser.CHROME,
  buildId: PUPPETEER_REVISIONS.chrome,
  cacheDir: resolve('node_modules/.cache/chrome-for-testing'),
};

/** The path of the copy that an earlier run downloaded, if any. */
function cached() {
  const path = detectBrowserPlatform() && computeExecutablePath(build);
  return path && existsSync(path) ? path : undefined;
}

/** The same, if it works. */
export function downloadedBrowser() {
  const path = cached();
  return path && !faultOf(path) ? path : undefined;
}

async function download() {
  console.error(`Downloading Chrome for Testing ${build.buildId} to ${build.cacheDir}.`);
  // What a broken download left behind would pass for the browser.
  rmSync(build.cacheDir, { recursive: true, force: true });
  const baseUrl = process.env.PUPPETEER_DOWNLOAD_BASE_URL;
  // When the connection breaks, `install` never settles, and Node would exit without a word.
  const done = await Promise.race([install({ ...build, baseUrl }), once(process, 'beforeExit')]);
  if (!done.executablePath) throw new Error('the download broke off');
  return done.executablePath;
}

/** Downloads Google's Chrome for Testing and gives its path, or throws the reason why not. */
export async function downloadChromeForTesting() {
  const path = cached() ?? (await download());
  const fault = faultOf(path);
  if (fault) throw new Error(`the copy in ${build.cacheDir} does not start: ${fault}`);
  return path;
}
