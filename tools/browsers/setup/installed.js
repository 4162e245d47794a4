import { spawnSync } from 'node:child_process';
import { Browser, ChromeReleaseChannel, computeSystemExecutablePath } from '@puppeteer/browsers';
import { programsOnPath } from '../find-program.js';

const NAMES = ['google-chrome-stable', 'google-chrome', 'chromium', 'chromium-browser'];

/** Why a browser does not start, if so. On Linux it may lack a library, or be a stub for a snap. */
export function faultOf(browser) {
  if (process.platform !== 'linux') return undefined;
  const { status, error, stderr } = spawnSync(browser, ['--version'], { encoding: 'utf8' });
  return status === 0 ? undefined : error?.message || stderr.trim() || 'it gives no reason';
}

/** The path of a working Chrome or Chromium that this computer has, if any. */
export function installedBrowser() {
  const onPath = programsOnPath(NAMES).find((browser) => !faultOf(browser));
  if (onPath || process.platform === 'linux') return onPath;
  try {
    return computeSystemExecutablePath({
      browser: Browser.CHROME,
      channel: ChromeReleaseChannel.STABLE,
    });
  } catch {
    // Finding none is reported by throwing.
    return undefined;
  }
}
