// Items as a list with a count, for assistive technology. The page's nodes are not ours to wrap, so
// each item gets a slot of its own, in an entry that has no box.
import type { ReactiveElement } from '@lit/reactive-element';
import { element, setAttribute, windowOf } from '../core/dom.js';
import { effect, type Scope } from '../core/effect.js';
import { isElement, matches } from '../core/native.js';
import { BUTTON_FORM, unwrap } from './items.js';
import { assign, type Child } from './slots.js';

const ITEM = `a,button,input[type=submit],ui-subnav,${BUTTON_FORM}`;

/** How many items a node shows: a wrapper may stand for several, and the page may hide one. */
const countShown = (node: Element): number =>
  unwrap(node).filter((it) => matches(it, ITEM) && getComputedStyle(it).display !== 'none').length;

export class ItemList {
  /** For what comes before the first item, and for everything while there is no list. */
  readonly #start = element('slot');
  readonly #list = element('div', 'boxless');
  readonly #rest = element('slot');
  /** Each item's entry, which it keeps for as long as it is in the list. */
  readonly #entries = new Map<Child, HTMLElement>();
  readonly #counts = new WeakMap<Child, number>();
  #nodes: Child[] = [];
  #dormant: boolean;
  readonly box: HTMLElement;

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
    const counts = this.#dormant ? [] : nodes.map((node) => this.#countOf(node));
    // The items of one wrapper cannot be given an entry each, and a wrong count is worse than none.
    const first = counts.some((count) => count > 1) ? -1 : counts.indexOf(1);
    assign(this.#start, first < 0 ? nodes : nodes.slice(0, first));

    const runs = new Map<Child, Child[]>();
    let from = first < 0 ? nodes.length : first;
    for (let index = from; index < nodes.length; index++) {
      if (counts[index]) runs.set(nodes[index]!, nodes.slice(from, (from = index + 1)));
    }
    this.#fillList(runs);
    assign(this.#rest, nodes.slice(from));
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

  /** Gives each item an entry, and moves only those that are out of place. */
  #fillList(runs: Map<Child, Child[]>): void {
    const list = this.#list;
    for (const [item, entry] of this.#entries) {
      if (runs.has(item)) continue;
      this.#entries.delete(item);
      entry.remove();
    }
    let next = list.firstChild;
    for (const [item, run] of runs) {
      const entry = this.#entries.get(item) ?? element('div', 'boxless', element('slot'));
      this.#entries.set(item, entry);
      setAttribute(entry, 'role', 'listitem');
      if (entry === next) next = entry.nextSibling;
      else list.insertBefore(entry, next);
      assign(entry.firstChild as HTMLSlotElement, run);
    }
    setAttribute(list, 'role', runs.size > 0 && 'list');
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
  effect(host, { stage: 'focus', when: inView, start });
}
