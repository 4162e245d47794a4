// Registers the bar, and the subnav that it needs, with what every build of it has.
import { define } from '../../core/define.js';
import { warnOfMissingFeatures } from '../../core/missing.js';
import '../subnav/index.js';
import './features/arrangements/index.js';
import './features/background/index.js';
import './features/drawer/index.js';
import { need as filter } from './features/filter/need.js';
import './features/icons-on-top/index.js';
import './features/input/index.js';
import { need as menuKeep } from './features/menu-keep/need.js';
import { need as morph } from './features/morph/need.js';
import './features/reveal/index.js';
import './features/search/index.js';
import './features/variants/index.js';
import { need as viewAll } from './features/view-all/need.js';
import './features/visibility/index.js';
import { UiNavbar } from './navbar.js';

warnOfMissingFeatures('ui-navbar', [filter, menuKeep, morph, viewAll]);
define('ui-navbar', UiNavbar);

export type { UiCollapseEvent, UiToggleEvent } from '../../core/events.js';
export { UiNavbar };

declare global {
  interface HTMLElementTagNameMap {
    'ui-navbar': UiNavbar;
  }
}
