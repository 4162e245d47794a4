import { containerWidths } from '../../../core/breakpoints.js';
import { setAttribute, setClasses, setName } from '../../../core/dom.js';
import { settings } from '../../../core/settings.js';
import { attributeOf } from '../../../core/values.js';
import navbarStyles from '../../../generated/elements/navbar/navbar.css.js';
import menuStyles from '../../../generated/menu/menu.css.js';
import { KEYWORD_NAMES, type Options } from '../options.js';
import type { NavbarView } from './view.js';

/** The bar's sheets, with the rules that depend on the page's settings. */
export function stylesFor({ container }: Options): string[] {
  const isFluid = container === undefined || container === 'fluid';
  const widths = isFluid ? '' : containerWidths('.bar', '--_container-width', container);
  return [menuStyles, navbarStyles, `.bar{--_gutter:${settings.gutter}}${widths}`];
}

/** Brings the shadow tree in line with the bar's attributes. */
export function render({ bar, toggle, dialog, close }: NavbarView, options: Options): void {
  const { vertical, rounded, container } = options;
  for (const name of KEYWORD_NAMES) setAttribute(bar, `data-${attributeOf(name)}`, options[name]);
  setClasses(bar, { vertical, rounded, contained: container !== undefined });
  setName(bar, options.label);
  setName(toggle, options.toggleLabel);
  setName(dialog, options.toggleLabel);
  setName(close, options.closeLabel);
}
