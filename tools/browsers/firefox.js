import { findProgram } from './find-program.js';
import { FONT_FOLDER, withTestFonts } from './fonts.js';

/** Puppeteer's launch options for the installed Firefox. */
export function firefoxOptions() {
  return {
    browser: 'firefox',
    executablePath:
      process.env.FIREFOX_PATH ||
      findProgram(['firefox', 'firefox-esr'], 'Install Firefox, or set FIREFOX_PATH.'),
    env: withTestFonts(),
    extraPrefsFirefox: {
      // Otherwise its pages can read fonts only from the system's folders.
      'security.sandbox.content.read_path_whitelist': FONT_FOLDER,
      'general.smoothScroll': false,
      'ui.prefersReducedMotion': 0,
      // A fine pointer that hovers, as on a desktop.
      'ui.primaryPointerCapabilities': 6,
      'ui.allPointerCapabilities': 6,
    },
  };
}
