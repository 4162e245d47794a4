// dist/navgrid-early.js: what a page can do with navgrid.css alone, until the script has come.
import { restoreSides } from './early/sidebar.js';
import { toggleOnClick } from './early/toggle.js';

addEventListener('click', toggleOnClick(':not(:defined)'));
restoreSides();
