// A subnav whose parent link is only the label of its row, and is followed from its level.
import { part, setAttribute, setClasses, setText } from '../../../../core/dom.js';
import type { Scope } from '../../../../core/effect.js';
import { focusedElement, focusInPlace } from '../../../../core/focus.js';
import { matches } from '../../../../core/native.js';
import { adopt } from '../../../../core/sheets.js';
import { closest, contains, descendants } from '../../../../core/tree.js';
import styles from '../../../../generated/elements/navbar/features/view-all/view-all.css.js';
import { watchItems } from '../../../../menu/content.js';
import { groupLabelOf } from '../../../../menu/label.js';
import { standInFor } from '../../../../menu/stand-in.js';
import type { Subnav } from '../../../subnav/features/registry.js';
import type { SubnavView } from '../../../subnav/view.js';

/** What the copy must share with the page's link, to be opened, marked and announced as that is. */
const SHARED = ['target', 'rel', 'hreflang', 'referrerpolicy', 'aria-current', 'aria-disabled'];

export const templateFor = (subnav: Element): string =>
  String(
    (closest(subnav, 'ui-navbar') as { viewAllLabel?: string | number } | undefined)
      ?.viewAllLabel || '',
  ).trim();

/** The parent link, unless its row has other controls, which would then be out of reach. */
export function loneParentLink({ labelSlot }: SubnavView): Element | undefined {
  const [link, other] = descendants(labelSlot).filter((node) =>
    matches(node, 'a,button,input,select,textarea,[tabindex]'),
  );
  return link && !other && matches(link, ':any-link') ? link : undefined;
}

export function drillByWholeRow(scope: Scope, { host, view }: Subnav, link: Element): () => void {
  const { toggle, labelSlot, panel } = view;
  const copy = part('a', 'view-all item');
  const handFocusOn = (from: Element): void => {
    if (contains(from, focusedElement(host))) {
      focusInPlace(host.open ? panel.querySelector('button') : toggle);
    }
  };

  scope.onStop(adopt(host.shadowRoot!, styles));
  handFocusOn(labelSlot);
  labelSlot.inert = true;
  // A level that opens later puts its back button before this.
  const back = panel.querySelector('.back');
  if (back) back.after(copy);
  else panel.prepend(copy);
  scope.onStop(() => {
    handFocusOn(copy);
    copy.remove();
    labelSlot.inert = false;
  });

  const draw = (): void => {
    const label = groupLabelOf(host) || (toggle.ariaLabel ?? '');
    setText(copy, templateFor(host).split('{label}').join(label));
    standInFor(copy, link);
    for (const name of SHARED) setAttribute(copy, name, link.getAttribute(name));
    setClasses(copy, { 'nv-stay': matches(link, '.nv-stay') });
  };
  watchItems(scope, link, draw);
  return draw;
}
