// Hides some of a list's nodes, with nothing written on them. An item is hidden by its entry, which
// costs least; anything else moves to a hidden slot. So all stay in the flat tree, where the other
// features look for them.
import { element } from '../../../../core/dom.js';
import type { ItemList } from '../../../../menu/list.js';
import type { Child } from '../../../../menu/slots.js';

/** A slot of the list, with the nodes that the list gave it. */
interface Run {
  readonly slot: HTMLSlotElement;
  readonly nodes: Child[];
  /** The list item around the slot, if it has one. Its last node is then the item. */
  readonly entry?: HTMLElement;
  given: Child[];
  isHidden?: boolean;
}

interface Narrowed {
  readonly stash: HTMLSlotElement;
  runs: Run[];
  hides: (node: Child) => boolean;
}

const narrowed = new WeakMap<ItemList, Narrowed>();

function readRuns({ box }: ItemList): Run[] {
  const own = ':scope>slot:not([name],[hidden]),[role=listitem]>slot';
  return [...box.querySelectorAll<HTMLSlotElement>(own)].map((slot) => {
    const nodes = slot.assignedNodes() as Child[];
    const around = slot.parentElement!;
    const entry = around === box ? undefined : around;
    return { slot, nodes, entry, given: nodes, isHidden: entry?.hasAttribute('hidden') };
  });
}

function give(run: Run, nodes: Child[]): void {
  const { given } = run;
  if (given.length === nodes.length && nodes.every((node, index) => node === given[index])) return;
  run.slot.assign(...nodes);
  run.given = nodes;
}

function apply({ stash, runs, hides }: Narrowed): void {
  const stashed: Child[] = [];
  // A heading outlives the first item under it, and joins the entry of the next that shows.
  let carried: Child[] = [];
  for (const run of runs) {
    const { entry, nodes } = run;
    const isHidden = entry && hides(nodes.at(-1)!);
    if (entry && isHidden !== run.isHidden) entry.hidden = run.isHidden = isHidden!;
    if (entry && nodes.length === 1 && (isHidden || !carried.length)) {
      give(run, nodes);
      continue;
    }
    const kept = carried.concat(nodes.filter((node) => !hides(node)));
    give(run, isHidden ? nodes.filter(hides) : kept);
    carried = isHidden ? kept : [];
    if (!isHidden) for (const node of nodes.filter(hides)) stashed.push(node);
  }
  stash.assign(...stashed);
}

/** Hides these elements of a list, and its bare text, until `widen` is called. */
export function narrow(list: ItemList, hidden: ReadonlySet<Child>): void {
  const hides = (node: Child): boolean => hidden.has(node) || node instanceof Text;
  const state = narrowed.get(list) ?? {
    runs: readRuns(list),
    stash: list.box.appendChild(Object.assign(element('slot'), { hidden: true })),
    hides,
  };
  narrowed.set(list, Object.assign(state, { hides }));
  list.onShow = () => {
    state.runs = readRuns(list);
    apply(state);
  };
  apply(state);
}

export function widen(list: ItemList): void {
  const state = narrowed.get(list);
  if (!state) return;
  narrowed.delete(list);
  list.onShow = undefined;
  apply({ ...state, hides: () => false });
  state.stash.remove();
}
