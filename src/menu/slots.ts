// Slots are assigned by hand: that is what lets items be listed, or shown elsewhere, untouched.
import { isElement, native } from '../core/native.js';
import { warnValue } from '../core/warn.js';

export type Child = Element | Text;

/** Assigns nodes to a slot if it does not hold just these. */
export function assign(slot: HTMLSlotElement, nodes: Child[]): void {
  const old = slot.assignedNodes();
  const differs = old.length !== nodes.length || nodes.some((node, index) => node !== old[index]);
  if (differs) slot.assign(...nodes);
}

/** Sorts a host's children by the slot that each names. The default slot's are under `''`. */
export function childrenBySlot(host: Element, names: string[]): Map<string, Child[]> {
  const sorted = new Map(['', ...names].map((name): [string, Child[]] => [name, []]));
  for (const node of host.childNodes as NodeListOf<Child>) {
    if (!isElement(node) && !(node.nodeType === 3 && node.textContent.trim())) continue;
    const name = isElement(node) ? native(node, 'slot') : '';
    if (!sorted.has(name))
      warnValue(node as Element, { attribute: 'slot', value: name, accepted: names.join(', ') });
    // A mistyped slot name would otherwise make the child vanish.
    (sorted.get(name) ?? sorted.get(''))!.push(node);
  }
  return sorted;
}
