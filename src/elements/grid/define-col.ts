import { define } from '../../core/define.js';
import { UiCol } from './col.js';

define('ui-col', UiCol);

export { UiCol };

declare global {
  interface HTMLElementTagNameMap {
    'ui-col': UiCol;
  }
}
