import { define } from '../../core/define.js';
import { warnOfMissingFeatures } from '../../core/missing.js';
import '../navbar/index.js';
import { need as peek } from './features/peek/need.js';
import { need as resizable } from './features/resizable/need.js';
import { UiShell } from './shell.js';

warnOfMissingFeatures('ui-shell', [resizable, peek]);
define('ui-shell', UiShell);

export type { UiResizeEvent } from './events.js';
export type { UiShellToggleEvent } from './toggling.js';
export { UiShell };

declare global {
  interface HTMLElementTagNameMap {
    'ui-shell': UiShell;
  }
}
