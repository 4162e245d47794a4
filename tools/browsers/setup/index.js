import { existsSync } from 'node:fs';
import { downloadChromeForTesting, downloadedBrowser } from './chrome-for-testing.js';
import { installFromDebian } from './debian.js';
import { installedBrowser } from './installed.js';

const SOURCES = {
  "Debian's package": installFromDebian,
  'Chrome for Testing': downloadChromeForTesting,
};

/** The path of a Chrome or Chromium. A computer that has none gets one first. */
export async function provideChromium() {
  const named = process.env.CHROME_PATH;
  if (named && !existsSync(named)) throw new Error(`CHROME_PATH names no file: ${named}`);
  const present = named || installedBrowser() || downloadedBrowser();
  if (present) return present;

  const reasons = [];
  for (const [source, get] of Object.entries(SOURCES)) {
    try {
      return await get();
    } catch (error) {
      reasons.push(`- ${source}: ${error.message.replace(/\s+/g, ' ')}`);
    }
  }
  throw new Error(
    [
      'No browser was found, and none could be set up.',
      ...reasons,
      'Install Google Chrome or Chromium, or set CHROME_PATH to its executable.',
    ].join('\n'),
  );
}
