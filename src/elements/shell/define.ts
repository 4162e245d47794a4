// The shell alone, for an entry that brings the navbar and the features in its own way.
import { define } from '../../core/define.js';
import { UiShell } from './shell.js';

define('ui-shell', UiShell);

export type { UiResizeEvent } from './events.js';
export type { UiShellToggleEvent } from './toggling.js';
export { UiShell };

declare global {
  interface HTMLElementTagNameMap {
    'ui-shell': UiShell;
  }
}
