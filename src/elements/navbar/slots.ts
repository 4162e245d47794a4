import { warnValue } from '../../core/warn.js';
import type { Bar } from './bar.js';

// Slots are assigned by hand: that is what lets items go under More without being touched.

/** Assigns nodes to a slot if it does not hold just these. */
function assign(slot: HTMLSlotElement, nodes: (Element | Text)[]): void {
  const old = slot.assignedNodes();
  const differs = old.length !== nodes.length || nodes.some((node, index) => node !== old[index]);
  if (differs) slot.assign(...nodes);
}

/** Keeps the first `count` nodes in the bar and puts the others under More. */
export function assignItems(bar: Bar, count: number): void {
  const { nodes, itemSlot, more } = bar;
  assign(itemSlot, nodes.slice(0, count));
  if (!more) return;
  // A divider has nothing to divide at the top of a panel.
  const rest = nodes.slice(count).filter((node, index) => index || node.nodeName !== 'HR');
  assign(more.firstChild as HTMLSlotElement, rest);
}

/** Gives each of the host's children to its slot, and hides the holders that stay empty. */
export function assignSlots(bar: Bar): void {
  const children = ([...bar.host.childNodes] as (Element | Text)[]).filter(
    (node) => node.nodeType === 1 || (node.nodeType === 3 && node.textContent.trim()),
  );
  const slotOf = (node: Element | Text): string => (node as Partial<Element>).slot ?? '';
  for (const slot of bar.namedSlots) {
    assign(
      slot,
      children.filter((node) => slotOf(node) === slot.name),
    );
    const filled = slot.assignedNodes({ flatten: true }).length;
    slot.parentElement!.hidden = !filled;
  }
  // A mistyped slot name would otherwise make the child vanish.
  const names = bar.namedSlots.map(({ name }) => name);
  bar.nodes = children.filter((node) => !names.includes(slotOf(node)));
  for (const node of bar.nodes) {
    if (slotOf(node)) warnValue(node as Element, 'slot', slotOf(node), names.join(', '));
  }
  assignItems(bar, bar.kept);
}
