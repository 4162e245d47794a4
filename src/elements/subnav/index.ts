import { define } from '../../core/define.js';
import { warnOfMissingFeatures } from '../../core/missing.js';
import '../../overlay/rules.js';
import './features/dialogs/index.js';
import './features/hover/index.js';
import './features/keep-place/index.js';
import { need as megaTabs } from './features/mega-tabs/need.js';
import { UiSubnav } from './subnav.js';

warnOfMissingFeatures('ui-subnav', [megaTabs]);
define('ui-subnav', UiSubnav);

export type { UiToggleEvent } from '../../core/events.js';
export { UiSubnav };

declare global {
  interface HTMLElementTagNameMap {
    'ui-subnav': UiSubnav;
  }
}
