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
import './features/reveal/index.js';
import './features/variants/index.js';
import { UiNavbar } from './navbar.js';

warnOfMissingFeatures('ui-navbar', [filter]);
define('ui-navbar', UiNavbar);

export type { UiCollapseEvent, UiToggleEvent } from '../../core/events.js';
export { UiNavbar };

declare global {
  interface HTMLElementTagNameMap {
    'ui-navbar': UiNavbar;
  }
}
