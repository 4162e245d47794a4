import { define } from '../../core/define.js';
import '../../overlay/rules.js';
import './features/dialogs/index.js';
import './features/hover/index.js';
import './features/keep-place/index.js';
import { UiSubnav } from './subnav.js';

define('ui-subnav', UiSubnav);

export type { UiToggleEvent } from '../../core/events.js';
export { UiSubnav };

declare global {
  interface HTMLElementTagNameMap {
    'ui-subnav': UiSubnav;
  }
}
