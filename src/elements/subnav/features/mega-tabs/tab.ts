// A subnav as one of the tabs.
import { setClasses } from '../../../../core/dom.js';
import type { Scope } from '../../../../core/effect.js';
import { focusedElement, focusInPlace, isTabStop } from '../../../../core/focus.js';
import { matches } from '../../../../core/native.js';
import { adopt } from '../../../../core/sheets.js';
import { contains, descendants } from '../../../../core/tree.js';
import { CONTROL } from '../../../../generated/children.js';
import styles from '../../../../generated/elements/subnav/features/mega-tabs/tab.css.js';
import { contextOf } from '../../../../menu/context.js';
import { updateNow } from '../../../../menu/groups.js';
import { unwrap } from '../../../../menu/items.js';
import type { Opening } from '../../../../menu/openings.js';
import { keepDisplayed } from '../../../../overlay/closing.js';
import type { Toggleable } from '../../../../overlay/toggling.js';
import type { Subnav } from '../registry.js';
import { choose } from './choice.js';

/** Bare links fill columns of at least this many rows, and no more than this many columns. */
const [FEWEST_ROWS, MOST_COLUMNS] = [8, 4];

/** Set while focus is being saved from content that has gone, which is no choice of the visitor's. */
let isRescuing = false;

const ownerOf = (tab: Element): Toggleable | undefined =>
  contextOf(tab)?.owner as Toggleable | undefined;

/** It is no layer of its own, so one Escape closes the panel around it. */
export const tabOpening: Opening = {
  floats: false,
  inColumn: true,
  inner: 'in-place',
  enterKey: 'Forward',
  staysOpen: true,
  show(scope, { host, head, panel, animatesOut }) {
    const owner = ownerOf(host)!;
    keepDisplayed(scope, panel, () => !owner.open && animatesOut());
    const chooseAgain = (): void => {
      if (owner.open) owner.requestUpdate();
    };
    chooseAgain();
    scope.onStop(() => {
      chooseAgain();
      if (!owner.open || !contains(panel, focusedElement(host))) return;
      isRescuing = true;
      focusInPlace(head.querySelector('button'));
      isRescuing = false;
    });
  },
};

export function actAsTab(scope: Scope, { host, view }: Subnav): () => void {
  const { head, toggle, panel, list } = view;
  scope.onStop(adopt(host.shadowRoot!, styles));
  scope.listen(head, 'focusin', () => isRescuing || choose(host));
  scope.listen(toggle, 'click', ({ detail }: MouseEvent) => {
    // Focus has chosen it already, so Enter and Space go on into it.
    if (detail) return;
    updateNow([host]);
    descendants(panel).find(isTabStop)?.focus();
  });
  scope.onStop(() => {
    panel.classList.remove('bare-links');
    panel.style.gridTemplateRows = '';
  });

  return () => {
    if (!host.open) return;
    const nodes = list.elements.flatMap(unwrap);
    const areLinks = nodes.every((node) => matches(node, CONTROL));
    const rows = Math.max(FEWEST_ROWS, Math.ceil(nodes.length / MOST_COLUMNS));
    setClasses(panel, { 'bare-links': areLinks });
    panel.style.gridTemplateRows = areLinks ? `repeat(${Math.min(rows, nodes.length)}, auto)` : '';
  };
}
