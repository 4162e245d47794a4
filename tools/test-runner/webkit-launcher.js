import { launchWebKit } from '../browsers/webkit.js';
import { webKitPage } from './webkit-page.js';

/** Runs test files in WebKitGTK, one at a time. */
export function webKitLauncher() {
  let browser;
  let page;
  let activeSession;
  return {
    name: 'WebKit',
    type: 'webkitgtk',
    concurrency: 1,
    async startSession(session, url) {
      activeSession = session;
      browser ??= await launchWebKit();
      page ??= webKitPage(browser);
      await page.open(url);
    },
    async stopSession() {
      await page?.leave();
      activeSession = undefined;
      return {};
    },
    startDebugSession() {
      throw new Error('WebKit runs with no screen, so it cannot be debugged here.');
    },
    isActive: (session) => session === activeSession,
    getBrowserUrl: () => page?.url(),
    getPage: () => page,
    stop: async () => browser?.close(),
  };
}
