import { join } from 'node:path';

/** Where fonts.conf finds its fonts. */
export const FONT_FOLDER = join(import.meta.dirname, '../../node_modules/@expo-google-fonts/');

/**
 * The environment for a browser that measures text alike on every Linux computer, in every page and
 * frame. macOS and Windows ignore it, and always have a `sans-serif` of the same widths.
 */
export const withTestFonts = () => ({
  ...process.env,
  FONTCONFIG_FILE: join(import.meta.dirname, 'fonts.conf'),
});
