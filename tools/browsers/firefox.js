import { findProgram } from './find-program.js';

/** Puppeteer's launch options for the installed Firefox. */
export function firefoxOptions() {
  return {
    browser: 'firefox',
    executablePath:
      process.env.FIREFOX_PATH ||
      findProgram(['firefox', 'firefox-esr'], 'Install Firefox, or set FIREFOX_PATH.'),
    extraPrefsFirefox: {
      'general.smoothScroll': false,
      'ui.prefersReducedMotion': 0,
      // A fine pointer that hovers, as on a desktop.
      'ui.primaryPointerCapabilities': 6,
      'ui.allPointerCapabilities': 6,
    },
  };
}
