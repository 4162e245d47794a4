import { define } from '../../core/define.js';
import { UiContainer } from './container.js';

define('ui-container', UiContainer);

export { UiContainer };

declare global {
  interface HTMLElementTagNameMap {
    'ui-container': UiContainer;
  }
}
