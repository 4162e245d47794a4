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
import type { Group, Opening } from '../../../../menu/openings.js';
import { keepDisplayed, noteTabOut } from '../../../../overlay/closing.js';
import type { Toggleable } from '../../../../overlay/toggling.js';
import type { Subnav } from '../registry.js';
import { choose } from './choice.js';

/** Bare links fill columns of at least this many rows, and no more than this many columns. */
const [FEWEST_ROWS, MOST_COLUMNS] = [8, 4];

/** Set while focus is being saved from content that has gone, which is no choice of the visitor's. */
let isRescuing = false;

/** Keeps a tab's content for a moment after it has closed, where something still needs it. */
function letLinger(scope: Scope, { host, panel, animatesOut }: Group, owner: Toggleable): void {
  let hasFocusLeft = false;
  const display = keepDisplayed(scope, panel, () => (hasFocusLeft || !owner.open) && animatesOut());
  scope.listen(panel, 'focusin', () => (hasFocusLeft = false));
  scope.listen(panel, 'focusout', ({ relatedTarget }: FocusEvent) => {
    hasFocusLeft = !!relatedTarget && !contains(host, relatedTarget as Element);
  });
  // Orca is silent about the next row if the content that focus has left goes at once.
  scope.onStop(() => {
    if (!hasFocusLeft || !owner.open) return;
    noteTabOut(panel);
    panel.classList.add('unseen');
    display.onStop(() => panel.classList.remove('unseen'));
  });
}

/** It is no layer of its own, so one Escape closes the panel around it. */
export const tabOpening: Opening = {
  floats: false,
  inColumn: true,
  inner: 'in-place',
  enterKey: 'Forward',
  staysOpen: true,
  show(scope, group) {
    const { host, head, panel } = group;
    const owner = contextOf(host)!.owner as Toggleable;
    letLinger(scope, group, owner);
    // Each of its updates sees to it that one tab is chosen.
    owner.requestUpdate();
    scope.onStop(() => {
      if (!owner.open) return;
      owner.requestUpdate();
      if (!contains(panel, focusedElement(host))) return;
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
