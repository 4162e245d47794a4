// Slots are assigned by hand: that is what lets items be shown elsewhere without being touched.
import { isElement, native } from '../../core/native.js';
import { warnValue } from '../../core/warn.js';
import type { NavbarView } from './view.js';

export type Child = Element | Text;

/** Assigns nodes to a slot if it does not hold just these. */
export function assign(slot: HTMLSlotElement, nodes: Child[]): void {
  const old = slot.assignedNodes();
  const differs = old.length !== nodes.length || nodes.some((node, index) => node !== old[index]);
  if (differs) slot.assign(...nodes);
}

/**
 * Gives each of the host's children to its named slot, and hides the holders that stay empty. Returns
 * those that are left for the default slot.
 */
export function assignSlots(host: Element, { namedSlots }: NavbarView): Child[] {
  const children = ([...host.childNodes] as Child[]).filter(
    (node) => isElement(node) || (node.nodeType === 3 && node.textContent.trim()),
  );
  const slotOf = (node: Child): string => (isElement(node) ? native(node, 'slot') : '');
  for (const slot of namedSlots) {
    assign(
      slot,
      children.filter((node) => slotOf(node) === slot.name),
    );
    slot.parentElement!.hidden = !slot.assignedNodes({ flatten: true }).length;
  }
  // A mistyped slot name would otherwise make the child vanish.
  const names = namedSlots.map(({ name }) => name);
  const nodes = children.filter((node) => !names.includes(slotOf(node)));
  for (const node of nodes) {
    if (slotOf(node)) warnValue(node as Element, 'slot', slotOf(node), names.join(', '));
  }
  return nodes;
}
