// dist/navgrid-early.js: what a page can do with navgrid.css alone, until the script has come.
import { toggleOnClick } from './early/toggle.js';

addEventListener('click', toggleOnClick(':not(:defined)'));
