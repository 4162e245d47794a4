import { containerWidths } from '../../core/breakpoints.js';
import { settings } from '../../core/settings.js';
import { setShadowStyles } from '../../core/sheets.js';
import menuStyles from '../../generated/menu/menu.css.js';
import navbarStyles from '../../generated/elements/navbar/navbar.css.js';
import type { Bar } from './bar.js';

/** Gives the bar its sheets, with the rules that depend on the page's settings and on other bars. */
export function applyStyles({ host, options: { container }, pinStyles }: Bar): void {
  const widths =
    container === undefined || container === 'fluid'
      ? ''
      : containerWidths('.bar', container).replaceAll('max-width', '--_container-width');
  setShadowStyles(host.shadowRoot!, [
    menuStyles,
    navbarStyles,
    `.bar{--_gutter:${settings.gutter}}${widths}@media screen{${pinStyles}}`,
  ]);
}
