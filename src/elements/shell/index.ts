import { define } from '../../core/define.js';
import '../navbar/index.js';
import { UiShell } from './shell.js';

define('ui-shell', UiShell);

export type { UiShellToggleEvent } from './toggling.js';
export { UiShell };

declare global {
  interface HTMLElementTagNameMap {
    'ui-shell': UiShell;
  }
}
