// The feature behind `from-list`.
import { isElement } from '../../../../core/native.js';
import { atStage } from '../../../../core/stages.js';
import { warn } from '../../../../core/warn.js';
import { CONTROL, HEADING } from '../../../../generated/children.js';
import { addFeature, type Bar } from '../registry.js';
import type { UiNavbar } from '../../navbar.js';
import { dropLayoutClasses, markCurrent } from './classes.js';
import { fromBox, hasList, isLeftover, warnIfUnread } from './convert.js';
import { is, isFormWidget, listsLinks } from './markup.js';
import { togglersIn } from './togglers.js';

const ITEM = `${CONTROL},hr,${HEADING},ui-subnav`;
const AMONG_ITEMS = ':not([slot]),[slot=""],[slot=end]';
const BEFORE_MENU =
  ':is(label,[type=checkbox],[commandfor],[aria-haspopup=dialog]):not([slot]):has(~* li)';

/** Some items, and those in the subnavs among them. */
const withInner = (nodes: Node[]): Element[] =>
  nodes
    .filter(isElement)
    .filter((node) => is(node, ITEM))
    .flatMap((node) => [node, ...(is(node, 'ui-subnav') ? withInner([...node.children]) : [])]);

/** Replaces the nested lists among a bar's children with items and subnavs. */
function convert(host: UiNavbar, menus: Element[]): void {
  const conversion = {
    togglers: togglersIn(host),
    keepsOpen: host.vertical,
    dummyLinks: new Map<Element, Element>(),
  };
  // The theme's burger may stand beside its list.
  for (const child of [...host.children]) {
    const namesMenu = is(child, `[aria-controls],[data-bs-target],[data-target],${BEFORE_MENU}`);
    const isOurs = child.getAttribute('aria-controls') === host.id;
    if (namesMenu && !isOurs && !hasList(child) && isLeftover(child, conversion)) child.remove();
  }
  const items = menus.flatMap((menu) => {
    const nodes = fromBox(menu, conversion);
    for (const node of nodes)
      if (menu.slot && isElement(node)) node.setAttribute('slot', menu.slot);
    menu.replaceWith(...nodes);
    return withInner(nodes);
  });
  for (const item of items) {
    // The theme's script made the menu one Tab stop.
    if (is(item, '[role=menuitem]')) item.role = null;
    if (is(item, '[tabindex="-1"]')) item.removeAttribute('tabindex');
  }
  markCurrent(items, conversion.dummyLinks);
  dropLayoutClasses(host, items);
}

addFeature('from-list', ({ host }: Bar<UiNavbar>) => {
  atStage(host, 'prepare', () => {
    // A list that the parser is still writing would be cut short.
    if (!host.isConnected || (host.ownerDocument.readyState === 'loading' && !host.nextSibling)) {
      return;
    }
    const listed = [...host.children].filter(
      (child) => is(child, AMONG_ITEMS) && listsLinks(child) && !isFormWidget(child),
    );
    if (!listed.length) return;
    if (!host.fromList) {
      warn('<ui-navbar> holds a list of links. Add the from-list attribute to turn it into items.');
      return;
    }
    listed.filter((child) => !hasList(child)).forEach(warnIfUnread);
    const menus = listed.filter(hasList);
    if (menus.length) convert(host, menus);
  });
});
