// Items as a list with a count, for assistive technology. The page's nodes are not ours to wrap, so
// each item gets a slot of its own, in an entry that has no box.
import type { ReactiveElement } from '@lit/reactive-element';
import { element, setAttribute, setChildren, windowOf } from '../core/dom.js';
import { effect, type Scope } from '../core/effect.js';
import { limitOf, warnOfLimit } from '../core/limits.js';
import { isElement, matches } from '../core/native.js';
import { hostOf } from '../core/tree.js';
import { BUTTON_FORM, CONTROL } from '../generated/children.js';
import { unwrap } from './items.js';
import { assignAll, type Assignment, type Child } from './slots.js';

const ITEM = `${CONTROL},ui-subnav,${BUTTON_FORM}`;

/** How many items a node shows: a wrapper may stand for several, and the page may hide one. */
const countShown = (node: Element): number =>
  unwrap(node).filter((it) => matches(it, ITEM) && getComputedStyle(it).display !== 'none').length;

/**
 * Once a slot is in the tree, Chromium makes a pass over all the others to fill it. So from this many
 * new entries, they are filled first. Fewer are not, as WebKit would lose its scroll anchor.
 */
const MANY_ENTRIES = 100;

function createEntry(run: Child[]): HTMLElement {
  const slot = element('slot');
  slot.assign(...run);
  return Object.assign(element('div', 'boxless', slot), { role: 'listitem' });
}

export class ItemList {
  /** For what comes before the first item, and for everything while there is no list. */
  readonly #start = element('slot');
  readonly #list = element('div', 'boxless');
  readonly #rest = element('slot');
  /** Each item's entry, which it keeps for as long as it is in the list. */
  #entries = new Map<Child, HTMLElement>();
  readonly #counts = new WeakMap<Child, number>();
  #nodes: Child[] = [];
  #dormant: boolean;
  readonly box: HTMLElement;
  /** Called each time that every node has been given its slot, for a feature that hides some. */
  declare onShow?: () => void;

  /** A list that is `dormant` makes no entries until `wake` is called. */
  constructor(box: HTMLElement, { dormant = false } = {}) {
    this.box = box;
    this.#dormant = dormant;
    box.append(this.#start, this.#list, this.#rest);
  }

  /** The elements that it shows. */
  get elements(): Element[] {
    return this.#nodes.filter(isElement);
  }

  wake(): void {
    if (!this.#dormant) return;
    this.#dormant = false;
    this.show(this.#nodes);
  }

  /** Shows these nodes. What stands between two items, such as a divider, joins the second's entry. */
  show(nodes: Child[]): void {
    this.#nodes = nodes;
    const isTooLong = nodes.length > limitOf('links');
    if (isTooLong) warnOfLimit(hostOf(this.box)!.localName, 'links');
    const counts = this.#dormant || isTooLong ? [] : nodes.map((node) => this.#countOf(node));
    // The items of one wrapper cannot be given an entry each, and a wrong count is worse than none.
    const first = counts.some((count) => count > 1) ? -1 : counts.indexOf(1);
    const before = first < 0 ? nodes : nodes.slice(0, first);

    const runs: Child[][] = [];
    let from = before.length;
    for (let index = from; index < nodes.length; index++) {
      if (!counts[index]) continue;
      runs.push(nodes.slice(from, index + 1));
      from = index + 1;
    }
    assignAll([
      [this.#start, before],
      [this.#rest, nodes.slice(from)],
    ]);
    assignAll(this.#fillList(runs));
    this.onShow?.();
  }

  /** Counts again, by the styles, what `show` has had to take on trust. */
  recount(): void {
    let changed = false;
    for (const node of this.elements) {
      const count = countShown(node);
      changed ||= count !== this.#countOf(node);
      this.#counts.set(node, count);
    }
    if (changed) this.show(this.#nodes);
  }

  #countOf(node: Child): number {
    return this.#counts.get(node) ?? Number(isElement(node) && matches(node, ITEM));
  }

  /** Gives each run of nodes, which ends in an item, an entry of the list. */
  #fillList(runs: Child[][]): Assignment[] {
    const old = this.#entries;
    const entries = (this.#entries = new Map<Child, HTMLElement>());
    const areMany = runs.length - old.size >= MANY_ENTRIES;
    const assignments = runs.map((run): Assignment => {
      const item = run.at(-1)!;
      const entry = old.get(item) ?? createEntry(areMany ? run : []);
      entries.set(item, entry);
      return [entry.firstChild as HTMLSlotElement, run];
    });
    setChildren(this.#list, [...entries.values()]);
    setAttribute(this.#list, 'role', runs.length > 0 && 'list');
    return assignments;
  }
}

/** Keeps the counts of some lists true for as long as they are in view. */
export function keepCounted(host: ReactiveElement, lists: ItemList[], inView: () => boolean): void {
  const recount = (): void => {
    for (const list of lists) if (list.box.checkVisibility()) list.recount();
  };
  const start = (scope: Scope): (() => void) => {
    // The page may hide items at some widths.
    scope.listen(windowOf(host), 'resize', recount);
    return recount;
  };
  effect(host, { stage: 'watch', when: inView, start });
}
