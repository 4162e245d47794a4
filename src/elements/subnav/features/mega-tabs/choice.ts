// Which of a panel's tabs is chosen.
import { matches } from '../../../../core/native.js';
import { contains, descendants, findUpward } from '../../../../core/tree.js';
import { contextOf } from '../../../../menu/context.js';
import { setQuietly, updateNow } from '../../../../menu/groups.js';
import { requestToggle, type Toggleable } from '../../../../overlay/toggling.js';
import type { Subnav } from '../registry.js';

export type Tab = Subnav['host'];

export const headOf = (tab: Element): HTMLElement => tab.shadowRoot!.querySelector('.head')!;
export const contentOf = (tab: Element): HTMLElement => tab.shadowRoot!.querySelector('.panel')!;

export const tabsIn = (panel: Element): Tab[] =>
  descendants(panel, 'ui-subnav').filter(
    (node): node is Tab => matches(node, 'ui-subnav') && !!node.shadowRoot,
  );

export const chosenIn = (panel: Element): Tab | undefined => tabsIn(panel).find(({ open }) => open);

/** The tab in whose row of the list a node is. */
export const tabWithRow = (panel: Element, node?: Element): Tab | undefined =>
  tabsIn(panel).find((tab) => contains(headOf(tab), node));

/** Chooses a tab on the visitor's behalf. */
export function choose(tab: Tab): void {
  if (tab.disabled) return;
  const before = chosenIn(contentOf(contextOf(tab)!.owner!));
  requestToggle(tab, true);
  if (!before || before === tab || !tab.open) return;
  // It closes first: in Firefox, Orca speaks both changes, and the last must be true of the focused row.
  requestToggle(before, false);
  updateNow([before]);
}

/** It is asked before the panel shows, when nothing in it has a box. */
const canBeChosen = (tab: Tab, panel: Element): boolean =>
  !tab.disabled &&
  findUpward(tab, (box) => box === panel || getComputedStyle(box).display === 'none') === panel;

/** Gives a function that leaves exactly one tab chosen, whatever the page has done to them. */
export function keepOneChosen(panel: Element): () => void {
  let before: Toggleable | undefined;
  return () => {
    const tabs = tabsIn(panel);
    // One that has just become a tab closes in its next update.
    updateNow(tabs);
    const usable = tabs.filter((tab) => canBeChosen(tab, panel));
    const open = usable.filter((tab) => tab.open);
    const chosen =
      open.find((tab) => tab !== before) ??
      open[0] ??
      usable.find((tab) => tab.matches(':state(current)')) ??
      usable[0];
    before = chosen;
    for (const tab of tabs) setQuietly(tab, tab === chosen);
  };
}
