import { element, part, slot } from '../../../core/dom.js';
import { ItemList } from '../../../menu/list.js';
import { burger, closeButton, toggleButton } from '../../../menu/toggle.js';
import { scrimAround } from '../../../overlay/scrim.js';

export interface NavbarView {
  readonly bar: HTMLElement;
  /** The line that holds everything but an open collapsed menu. */
  readonly row: HTMLElement;
  /** As wide as the row may be; it also gives the host the natural width of the expanded bar. */
  readonly ruler: HTMLElement;
  /** Set like an item, so that it changes size when their type or padding does. */
  readonly sample: HTMLElement;
  readonly brand: HTMLElement;
  readonly search: HTMLElement;
  readonly menu: HTMLElement;
  /** Stand before and after the menu's place in the row, which an open menu leaves. */
  readonly menuBounds: readonly [Comment, Comment];
  readonly menuHeader: HTMLElement;
  readonly menuFooter: HTMLElement;
  /** Holds what is at the row's end. It has a box only where a layout needs one. */
  readonly side: HTMLElement;
  readonly items: HTMLElement;
  readonly itemList: ItemList;
  readonly end: HTMLElement;
  readonly endList: ItemList;
  readonly actions: HTMLElement;
  readonly toggle: HTMLButtonElement;
  readonly dialog: HTMLDialogElement;
  readonly close: HTMLButtonElement;
  readonly namedSlots: HTMLSlotElement[];
}

export function createView(): NavbarView {
  const namedSlots: HTMLSlotElement[] = [];
  const holder = (tag: 'div' | 'span', className: string, ...fallback: Node[]): HTMLElement => {
    const named = slot(className.split(' ')[0]!, ...fallback);
    namedSlots.push(named);
    return part(tag, className, named);
  };

  const items = part('div', 'items list');
  const end = part('div', 'end list');
  const menuHeader = holder('div', 'menu-header list');
  const menuFooter = holder('div', 'menu-footer list');
  const menu = part('div', 'menu surface', menuHeader, items, end, menuFooter);
  const menuBounds = [new Comment(), new Comment()] as const;
  const brand = holder('div', 'brand surface');
  const search = holder('div', 'search');
  const actions = holder('div', 'actions list');
  const toggle = toggleButton(menu, holder('span', 'toggle-icon', burger()));
  const side = element('div', 'side', actions, toggle);
  const row = part('div', 'container', brand, search, menuBounds[0], menu, menuBounds[1], side);

  const close = closeButton('close item');
  const dialog = element('dialog', 'surface', close);
  const sample = element('span', 'sample item');
  const ruler = element('div', 'ruler', sample);
  const bar = part('nav', 'bar base surface', ruler, row, scrimAround(dialog));

  return {
    bar,
    row,
    ruler,
    sample,
    brand,
    search,
    menu,
    menuBounds,
    menuHeader,
    menuFooter,
    side,
    items,
    itemList: new ItemList(items),
    end,
    endList: new ItemList(end),
    actions,
    toggle,
    dialog,
    close,
    namedSlots,
  };
}
