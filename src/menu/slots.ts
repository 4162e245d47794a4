// Slots are assigned by hand: that is what lets items be listed, or shown elsewhere, untouched.

export type Child = Element | Text;
export type Assignment = readonly [HTMLSlotElement, Child[]];

function isNew([slot, nodes]: Assignment): boolean {
  const old = slot.assignedNodes();
  return old.length !== nodes.length || nodes.some((node, index) => node !== old[index]);
}

/** Gives slots their nodes. All are read first, as a read after a write costs a pass over every slot. */
export function assignAll(assignments: Assignment[]): void {
  for (const [slot, nodes] of assignments.filter(isNew)) slot.assign(...nodes);
}
