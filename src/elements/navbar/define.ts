// Registers the bar, and the subnav that it needs, with no feature.
import { define } from '../../core/define.js';
import '../subnav/index.js';
import { UiNavbar } from './navbar.js';

define('ui-navbar', UiNavbar);

export type { UiCollapseEvent, UiToggleEvent } from '../../core/events.js';
export { UiNavbar };

declare global {
  interface HTMLElementTagNameMap {
    'ui-navbar': UiNavbar;
  }
}
