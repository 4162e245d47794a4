import type { ChildrenBySlot } from '../../../menu/children.js';
import { assignAll } from '../../../menu/slots.js';
import type { NavbarView } from './view.js';

export const slotNamesOf = ({ namedSlots }: NavbarView): string[] => [
  'end',
  ...namedSlots.map(({ name }) => name),
];

const isEmpty = (holder: Element): boolean =>
  ![...holder.querySelectorAll('slot')].some(
    (slot) => slot.assignedNodes({ flatten: true }).length,
  );

/** Fills the named slots, and hides the holders that stay empty. */
export function fillNamedSlots(
  { namedSlots, end, endList }: NavbarView,
  children: ChildrenBySlot,
): void {
  endList.show(children.get('end')!);
  assignAll(namedSlots.map((slot) => [slot, children.get(slot.name)!]));
  for (const holder of [end, ...namedSlots.map((slot) => slot.parentElement!)]) {
    holder.hidden = isEmpty(holder);
  }
}
