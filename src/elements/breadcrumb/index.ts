import { define } from '../../core/define.js';
import '../subnav/index.js';
import { UiBreadcrumb } from './breadcrumb.js';

define('ui-breadcrumb', UiBreadcrumb);

export { UiBreadcrumb };

declare global {
  interface HTMLElementTagNameMap {
    'ui-breadcrumb': UiBreadcrumb;
  }
}
