// The browser tests in Firefox 128, the oldest version that navgrid supports.
import { execFileSync } from 'node:child_process';
import { chromeLauncher } from '@web/test-runner-chrome';
// Later versions send commands that this Firefox does not know.
import puppeteer from '../../test/libraries/puppeteer-23.js';
import { firefoxOptions } from '../browsers/firefox.js';

const launchOptions = firefoxOptions();
const version = execFileSync(launchOptions.executablePath, ['--version'], { encoding: 'utf8' });
if (!/ 128\./.test(version)) {
  throw new Error(`Set FIREFOX_PATH to Firefox 128. The one found is ${version.trim()}.`);
}

process.env.BROWSERS = 'firefox';
const { default: config } = await import('../../web-test-runner.config.mjs');

export default {
  ...config,
  rootDir: process.cwd(),
  browsers: [chromeLauncher({ puppeteer, launchOptions })],
};
