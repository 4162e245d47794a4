import { except } from './engines.js';

/** Whether this is `npm run test:quick`. */
export const isQuick = !!document.querySelector('meta[name=quick]');

export const BOOTSTRAP_CSS = '/test/libraries/node_modules/bootstrap/dist/css/bootstrap.css';

/** For a test that needs test/libraries, in a file that `npm run test:quick` runs. */
export const withLibraries = except(isQuick ? 'chromium' : [], 'the quick tests use no library');

/** The same for one that loads a stylesheet, which may be a library's. */
export const withStyles = (css) => (css === BOOTSTRAP_CSS ? withLibraries : { it, describe });
