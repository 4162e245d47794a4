import { define } from '../../core/define.js';
import { UiRow } from './row.js';

define('ui-row', UiRow);

export { UiRow };

declare global {
  interface HTMLElementTagNameMap {
    'ui-row': UiRow;
  }
}
