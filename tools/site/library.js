// The built library, as the site's pages, examples and downloads name it.
import { filesIn } from './html.js';

/** The scripts that the site loads and recommends, by their paths in dist/. */
export const SCRIPTS = {
  /** For a served page. It must have every element. */
  module: 'auto/navgrid.js',
  /** Opens menus until that one has come. */
  early: 'navgrid-early.js',
  /** For a page opened from disk. */
  classic: 'navgrid-all.global.js',
};

/** The folder that the zip unpacks to, and that every copied page expects beside it. */
export const FOLDER = 'navgrid';

export const distFiles = () => filesIn('dist/');
