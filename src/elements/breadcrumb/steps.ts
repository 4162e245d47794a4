// The breadcrumb's list: the page's steps in slots of their own, and then those of a bar's trail.
import { addressOf } from '../../core/address.js';
import { boxOf, element, setAttribute, setClasses, setText } from '../../core/dom.js';
import { isElement, matches } from '../../core/native.js';
import { descendants } from '../../core/tree.js';
import { isCurrent } from '../../menu/items.js';
import { countToFold } from './fold.js';
import type { Step } from './follow.js';

type Child = Element | Text;

// Layout is rounded to a 64th of a pixel, and sums of such widths drift.
const ROUNDING = 0.1;

/** An address, such that two ways to write one page's are the same. */
const pageOf = (link: Element): string | undefined =>
  addressOf(link)?.href.replace(/(\/index\.\w+|\/)?(#\/?)?$/, '');

/** Has the bar's own link followed in place of its copy, as a router may be listening to that. */
function followOriginal(event: MouseEvent, original: Element): void {
  const { button, ctrlKey, metaKey, shiftKey, altKey, defaultPrevented } = event;
  if (button || ctrlKey || metaKey || shiftKey || altKey || defaultPrevented) return;
  event.preventDefault();
  event.stopPropagation();
  original.dispatchEvent(
    new MouseEvent('click', { bubbles: true, cancelable: true, composed: true }),
  );
}

export class Steps {
  readonly more = element('ui-subnav');
  readonly #moreEntry = element('li', 'more', this.more);
  readonly #list = element('ol');
  readonly nav = element('nav', 'base surface', this.#list);
  /** What draws each step, by the page's node or by the step's text and address. */
  #drawn = new Map<Child | string, HTMLElement>();
  readonly #entries = new WeakMap<Element, HTMLElement>();
  readonly #originals = new WeakMap<Element, Element>();

  constructor() {
    const dots = Object.assign(element('span', 'dots'), { slot: 'label', ariaHidden: 'true' });
    Object.assign(this.more, { trigger: 'click' }).append(dots);
    this.more.setAttribute('exportparts', 'toggle:more');
    this.#list.append(this.#moreEntry);
    // Safari takes a list with no markers for none.
    this.#list.role = 'list';
  }

  /** The boxes whose widths decide what fits. */
  boxes(): Element[] {
    return [this.nav, ...this.#list.children];
  }

  show(host: Element, trail: Step[]): void {
    const written = ([...host.childNodes] as Child[]).filter((node) =>
      isElement(node)
        ? !matches(node, '[hidden],script,style,template')
        : node.nodeType === 3 && node.textContent.trim(),
    );
    const steps = this.#draw(written, trail);
    // Steps under an open button cannot be measured without closing it.
    const isHeldOpen = this.more.open && steps.every((step) => step.isConnected);
    if (isHeldOpen && steps.length > 2) return;
    this.#fold(steps);
  }

  /** Gives the node that draws each step, and takes away those of steps that have gone. */
  #draw(written: Child[], trail: Step[]): HTMLElement[] {
    const before = this.#drawn;
    const drawn = (this.#drawn = new Map<Child | string, HTMLElement>());
    const byPage = new Map<string | undefined, HTMLElement>();
    for (const node of written) {
      const slot = (before.get(node) ?? element('slot')) as HTMLSlotElement;
      if (!before.has(node)) slot.assign(node);
      drawn.set(node, slot);
      const link =
        isElement(node) && [node, ...descendants(node)].find((it) => matches(it, ':any-link'));
      if (link) byPage.set(pageOf(link), slot);
    }

    let last: HTMLElement | undefined;
    for (const [index, { text, link }] of trail.entries()) {
      const page = link ? pageOf(link) : undefined;
      last = page === undefined ? undefined : byPage.get(page);
      if (last) continue;
      const key = `${index} ${page}`;
      last = before.get(key) ?? this.#createStep(page !== undefined);
      drawn.set(key, last);
      setText(last, text);
      if (page === undefined) continue;
      byPage.set(page, last);
      setAttribute(last, 'href', addressOf(link!)!.href);
      this.#originals.set(last, link!);
    }

    for (const [key, step] of before) {
      if (!drawn.has(key)) for (const node of [step, this.#entryOf(step)]) node.remove();
    }
    for (const [key, step] of drawn) {
      // A step of the page's is not ours to mark, so its entry is.
      const isMarked = typeof key !== 'string' && isElement(key) && isCurrent(key);
      const marked = step.localName === 'slot' ? this.#entryOf(step) : step;
      setAttribute(marked, 'aria-current', step === last && !isMarked && 'page');
    }
    return [...drawn.values()];
  }

  #createStep(isLink: boolean): HTMLElement {
    const step = isLink ? element('a', 'item') : element('span', 'words');
    step.addEventListener('click', (event) => {
      const original = this.#originals.get(step);
      if (original) followOriginal(event, original);
    });
    return step;
  }

  #entryOf(step: Element): HTMLElement {
    if (!this.#entries.has(step)) this.#entries.set(step, element('li'));
    return this.#entries.get(step)!;
  }

  /** Measures the steps in one line, and moves those that do not fit under the button. */
  #fold(steps: HTMLElement[]): void {
    const list = this.#list;
    const entries = steps.map((step) => this.#entryOf(step));
    for (const [index, step] of steps.entries()) {
      if (step.parentNode !== entries[index]) entries[index]!.append(step);
      entries[index]!.hidden = false;
    }
    for (const [index, entry] of entries.toSpliced(1, 0, this.#moreEntry).entries()) {
      if (list.children[index] !== entry) list.insertBefore(entry, list.children[index] ?? null);
    }

    this.#moreEntry.hidden = false;
    setClasses(list, { measuring: true });
    const widths = entries.map((entry) => boxOf(entry).width);
    const buttonWidth = boxOf(this.#moreEntry).width;
    setClasses(list, { measuring: false });
    // A breadcrumb that is sized by its content asks for the room of its whole trail.
    this.nav.style.setProperty(
      '--_natural',
      `${Math.ceil(widths.reduce((sum, width) => sum + width, 0))}px`,
    );
    const count = countToFold(widths, buttonWidth, boxOf(list).width + ROUNDING);

    this.#moreEntry.hidden = !count;
    if (!count) this.more.open = false;
    this.more.append(...steps.slice(1, 1 + count));
    for (const entry of entries.slice(1, 1 + count)) entry.hidden = true;
  }
}
