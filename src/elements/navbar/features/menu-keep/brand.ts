// The brand in the header of a modal menu. Only its slot moves, so the page's nodes stay as they are.
import { element, part } from '../../../../core/dom.js';
import type { Scope } from '../../../../core/effect.js';
import type { NavbarView } from '../../view/view.js';

export function addHeader(scope: Scope, { close }: NavbarView): void {
  const header = element('div', 'kept-header surface', part('div', 'brand surface'));
  close.after(header);
  scope.onStop(() => header.remove());
}

/** Moves the brand to the header. Its box in the bar keeps its size, so that nothing shifts. */
export function lendBrand(scope: Scope, { brand, dialog }: NavbarView): void {
  const holder = dialog.querySelector<HTMLElement>('.kept-header>.brand')!;
  const slot = brand.querySelector('slot')!;
  const { width, height } = getComputedStyle(brand);
  Object.assign(brand.style, { width, height });
  holder.hidden = false;
  holder.append(slot);
  scope.onStop(() => {
    brand.append(slot);
    brand.style.cssText = '';
    brand.hidden = holder.hidden;
  });
}
