// A new offset on the root restyles the whole page, and each write on a bar derives its colours anew.
// A page's header has its height from navgrid.css already, so all of that can go in with the restyle
// that its upgrade causes anyway.
import { isBrowser } from '../../../../core/define.js';
import { boxOf } from '../../../../core/dom.js';
import { adopt } from '../../../../core/sheets.js';
import { rootRule } from '../../../../pinning/clearance.js';
import { padSides } from '../../../../pinning/safe-area.js';
import type { Bar } from '../registry.js';

const header =
  isBrowser() && document.querySelector('ui-navbar[position]:not(:defined,[vertical],[edge])');
const height = header ? boxOf(header).height : 0;

/**
 * Writes what the stack would for a lone bar across the top, until that has measured. `holding` are its
 * rules there. A wrong guess costs only those restyles.
 */
export function guessPosition({ host, view: { bar } }: Bar, holding: string): void {
  if (host !== header || host.hasUpdated) return;
  bar.style.setProperty('--_focus-margin', `${-height}px 0 0px`);
  bar.style.paddingTop = 'env(safe-area-inset-top)';
  padSides(bar, { left: 0, right: 0 });
  queueMicrotask(adopt(host.shadowRoot!, holding));
  queueMicrotask(adopt(document, rootRule(height, 0)));
}
