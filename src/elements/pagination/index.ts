import { define } from '../../core/define.js';
import { UiPagination, type UiPageEvent } from './pagination.js';

define('ui-pagination', UiPagination);

export { UiPagination, type UiPageEvent };

declare global {
  interface HTMLElementTagNameMap {
    'ui-pagination': UiPagination;
  }
  interface HTMLElementEventMap {
    'ui-page': UiPageEvent;
  }
}
