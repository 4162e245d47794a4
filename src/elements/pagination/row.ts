import { focusInPlace } from '../../core/focus.js';
import {
  boxOf,
  element,
  part,
  ROUNDING,
  setAttribute,
  setClasses,
  setName,
  setText,
  windowOf,
} from '../../core/dom.js';
import { rootOf } from '../../core/tree.js';
import { bestLayout, type Layout } from './fit.js';
import { fillIn } from './read.js';
import { pageWindow, roomFor, siblingWindow, type Cell, type Gap } from './window.js';

/** What a row shows, with every value already read. */
export interface Content {
  page: number;
  pages: number;
  /** Whether `page` stands in for a later one, which does not exist. */
  isPastEnd: boolean;
  /** Whether more pages may follow the last. */
  openEnded: boolean;
  siblings: number | undefined;
  href: string | undefined;
  firstHref: string | undefined;
  simple: boolean;
  previousLabel: string;
  nextLabel: string;
  pageLabel: string;
  numbers: Intl.NumberFormat;
}

type Step = 'previous' | 'next';
type Key = Cell | Step;

/** WCAG's smallest target, in px. It bounds the cells worth trying, however many pages there are. */
const NARROWEST_CELL = 24;

const isGap = (key: Key): key is Gap => key === 'before' || key === 'after' || key === 'beyond';

/**
 * The controls of a pagination. A control that stays from one drawing to the next is the same
 * node and is never moved, so it keeps focus, hover and a screen reader's place.
 */
export class Row {
  readonly node = element('div', 'base surface row');
  readonly #nodes = new Map<Key, HTMLElement>();
  readonly #destinations = new WeakMap<Element, number>();
  #content!: Content;

  /** The page that a control leads to. A gap or a disabled control leads nowhere. */
  destinationOf(control: Element): number | undefined {
    return this.#destinations.get(control);
  }

  /** Previous and Next. Their size shows a change of font or tokens. */
  get steps(): Element[] {
    return [this.#nodes.get('previous')!, this.#nodes.get('next')!];
  }

  /** Shows as much as the row's parent has room for, of new content or else of the last. */
  draw(content = this.#content): void {
    const focused = rootOf(this.node).activeElement;
    const focusedKey = [...this.#nodes].find(([, node]) => node === focused)?.[0];
    if (this.#nodes.size && !content.href !== !this.#content.href) this.#keepOnly([]);
    this.#content = content;
    for (const [key, node] of this.#nodes) this.#describe(key, node);

    const placed = new Set(this.#nodes.keys());
    const keys = this.#fit();
    this.#keepOnly(keys);
    let following: Node | null = null;
    for (const key of keys.toReversed()) {
      const node = this.#nodes.get(key)!;
      if (isGap(key) || !placed.has(key)) this.node.insertBefore(node, following);
      following = node;
    }

    if (focusedKey && !focused!.isConnected) {
      const fallback = [focusedKey, content.page, 'next' as const].find((key) =>
        keys.includes(key),
      )!;
      focusInPlace(this.#nodes.get(fallback));
    }
  }

  /** Tries layouts on the real nodes, so that fonts, tokens and `::part` rules all count. */
  #fit(): Key[] {
    const { node } = this;
    const { page, pages, simple, openEnded, siblings } = this.#content;
    const frame = node.parentElement!;
    // A parent that shrinks to fit is narrower now than it could be.
    const widest = Math.max(frame.clientWidth, windowOf(node).innerWidth, NARROWEST_CELL);
    const wanted = Math.min(pages, roomFor(siblings ?? Infinity));
    const most = simple ? 0 : Math.min(wanted, Math.floor(widest / NARROWEST_CELL));

    node.style.removeProperty('--_steady-width');
    setClasses(node, { measuring: true, full: false });
    const layout = bestLayout(most, (trial) => {
      this.#apply(trial, pageWindow(page, pages, trial.room));
      return boxOf(node).width <= boxOf(frame).width + ROUNDING;
    });
    const { room } = layout;
    const isLimited = siblings !== undefined && !simple;
    const keys = this.#apply(
      layout,
      isLimited ? siblingWindow(page, pages, { room, siblings }) : pageWindow(page, pages, room),
    );
    if (isLimited && room === wanted) this.#holdWidth(keys, room + Number(openEnded));
    setClasses(node, { measuring: false, full: isLimited || (!simple && room < pages) });
    return keys;
  }

  /** Makes the row as wide as `count` of its widest cell, so that Next stays put as cells come and go. */
  #holdWidth(keys: Key[], count: number): void {
    const { node } = this;
    const space = parseFloat(getComputedStyle(node).columnGap) || 0;
    const widths = keys.slice(1, -1).map((key) => this.#nodes.get(key)!.offsetWidth + space);
    const rest = widths.reduce((left, width) => left - width, node.offsetWidth);
    // Each of these widths has been rounded.
    node.style.setProperty('--_steady-width', `${rest + count * (Math.max(...widths) + 1)}px`);
  }

  #apply({ room, labelled }: Layout, cells: Cell[]): Key[] {
    const { pages, openEnded } = this.#content;
    const goesOn = openEnded && room >= Math.min(pages, 2);
    const keys: Key[] = ['previous', ...cells, ...(goesOn ? ['beyond' as const] : []), 'next'];
    for (const key of keys) if (!this.#nodes.has(key)) this.#add(key);
    for (const [key, node] of this.#nodes) setClasses(node, { spare: !keys.includes(key) });
    setClasses(this.node, { labelled });
    return keys;
  }

  #keepOnly(keys: Key[]): void {
    for (const [key, node] of this.#nodes) {
      if (keys.includes(key)) continue;
      this.#nodes.delete(key);
      node.remove();
    }
  }

  #add(key: Key): void {
    const tag = this.#content.href ? 'a' : 'button';
    let node: HTMLElement;
    if (isGap(key)) {
      node = part('span', 'gap', new Text('…'));
      node.ariaHidden = 'true';
    } else if (typeof key === 'number') {
      node = part(tag, 'page item');
    } else {
      node = part(tag, `${key} step item`, element('span', 'chevron'), element('span', 'label'));
      node.addEventListener('blur', () => (node.tabIndex = this.#destinations.has(node) ? 0 : -1));
      setAttribute(node, 'rel', tag === 'a' && key.slice(0, 4));
    }
    this.#describe(key, node);
    this.#nodes.set(key, this.node.appendChild(node));
  }

  #describe(key: Key, node: HTMLElement): void {
    if (isGap(key)) return;
    const { page, isPastEnd, simple, previousLabel, nextLabel, pageLabel, numbers } = this.#content;
    if (typeof key === 'number') {
      const text = numbers.format(key);
      setText(node, text);
      setName(node, fillIn(pageLabel, text));
      setAttribute(node, 'aria-current', key === page && 'page');
      node.part.toggle('current', key === page);
      this.#link(node, key);
    } else {
      const label = key === 'next' ? nextLabel : previousLabel;
      setText(node.querySelector('.label')!, label);
      setName(node, label);
      // With no numbers, only Previous can lead back to the last page.
      const previous = isPastEnd && simple ? page : page - 1;
      this.#link(node, key === 'next' ? page + 1 : previous);
    }
  }

  #link(node: HTMLElement, destination: number): void {
    const { href, firstHref, pages, openEnded } = this.#content;
    const exists = destination >= 1 && (openEnded || destination <= pages);
    if (exists) this.#destinations.set(node, destination);
    else this.#destinations.delete(node);

    // Unlike `disabled`, this lets a control that reaches the end keep its focus.
    // Tab must still go on from it, so it leaves the order only once it has lost that focus.
    setAttribute(node, 'tabindex', exists || rootOf(node).activeElement === node ? '0' : '-1');
    setAttribute(node, 'aria-disabled', !exists && 'true');
    setAttribute(node, 'role', !exists && href && 'link');
    const address = href && ((destination === 1 && firstHref) || fillIn(href, destination));
    setAttribute(node, 'href', exists && address);
  }
}
