// A new offset on the root restyles the whole page. A page's header has its height from navgrid.css
// already, so the offset can go in with the restyle that its upgrade causes anyway.
import { isBrowser } from '../../../../core/define.js';
import { boxOf } from '../../../../core/dom.js';
import { adopt } from '../../../../core/sheets.js';
import { rootRule } from '../../../../pinning/clearance.js';
import type { Bar } from '../registry.js';

const header =
  isBrowser() && document.querySelector('ui-navbar[position]:not(:defined,[vertical],[edge])');
const height = header ? boxOf(header).height : 0;

/** Writes what measuring is likely to find, until it has. A wrong guess costs only that restyle. */
export function guessOffset({ host, view }: Bar): void {
  if (host !== header || host.hasUpdated) return;
  view.bar.style.setProperty('--_focus-margin', `${-height}px 0 0px`);
  queueMicrotask(adopt(document, rootRule(height, 0)));
}
