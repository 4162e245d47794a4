// The breadcrumb's line of steps. It draws what it is given, and measures it.
import { boxOf, element, override, setAttribute, setChildren, setClasses } from '../../core/dom.js';
import { assignAll, type Assignment } from '../../menu/slots.js';
import { drawCopy } from './copy.js';
import { isOnlyText, type Step } from './steps.js';

export interface Widths {
  readonly steps: number[];
  readonly button: number;
  readonly room: number;
}

// The entries of the page's list are not ours to move or write on, so their styles are overridden.
const FIRST = { order: -2, '--_separator': 'none' };
const FOLDED = { visibility: 'hidden', width: 0, height: 0, padding: 0, paddingInlineEnd: 0 };

/** Keeps for each key what was made for it, until a round passes that does not ask for it. */
class Kept {
  #old = new Map<unknown, HTMLElement>();
  #new = new Map<unknown, HTMLElement>();

  startRound(): void {
    this.#old = this.#new;
    this.#new = new Map();
  }

  get(key: unknown, make: (old?: HTMLElement) => HTMLElement): HTMLElement {
    const node = this.#new.get(key) ?? make(this.#old.get(key));
    this.#new.set(key, node);
    return node;
  }
}

export class BreadcrumbView {
  readonly more = element('ui-subnav');
  readonly #dots = Object.assign(element('span', 'dots'), { slot: 'label', ariaHidden: 'true' });
  readonly #moreEntry = element('li', 'more', this.more);
  readonly list = element('ol');
  readonly nav = element('nav', 'base surface', this.list);
  readonly #entries = new Kept();
  readonly #contents = new Kept();
  #restorers: (() => void)[] = [];
  /** The box of each step in the line. */
  boxes: Element[] = [];

  constructor() {
    this.more.trigger = 'click';
    this.more.setAttribute('exportparts', 'toggle:more');
  }

  /** Draws the steps, with `foldCount` of them, from the second on, under the button. */
  draw(steps: Step[], foldCount: number): void {
    for (const restore of this.#restorers.splice(0)) restore();
    for (const kept of [this.#entries, this.#contents]) kept.startRound();
    const entries = new Set<HTMLElement>();
    const assignments = new Map<Element, Assignment>();
    const folded: HTMLElement[] = [];

    this.boxes = steps.map((step, index) => {
      const { key, child, nested, needsMark } = step;
      const isFolded = index > 0 && index <= foldCount;
      const copy = (): HTMLElement => this.#contents.get(key, (old) => drawCopy(step, old));
      const entry = this.#entries.get(child ?? key, (old) => old ?? element('li'));
      const content = child ? this.#contents.get(child, (old) => old ?? element('slot')) : copy();
      if (child) assignments.set(content, [content as HTMLSlotElement, [child]]);
      entries.add(entry);
      setClasses(entry, { boxless: nested });
      // A step of the page's is not ours to mark, so its entry is.
      setAttribute(child ? entry : content, 'aria-current', needsMark && 'page');

      entry.hidden = isFolded && !nested;
      if (!entry.hidden) setChildren(entry, [content]);
      if (isFolded) {
        const shown = nested ? copy() : content;
        setClasses(shown, { caption: isOnlyText(step) });
        folded.push(shown);
      }
      if (nested && (isFolded || !index))
        this.#restorers.push(override(nested, index ? FOLDED : FIRST));
      return nested ?? entry;
    });

    this.#moreEntry.hidden = !foldCount;
    setChildren(this.more, [this.#dots, ...folded]);
    setChildren(this.list, [...entries].toSpliced(1, 0, this.#moreEntry));
    assignAll([...assignments.values()]);
    setClasses(this.list, { 'starts-nested': steps[0]?.nested });
    // Safari takes a list with no markers for none. The page's own list needs no other around it.
    this.list.role = steps.some(({ nested }) => nested?.localName === 'li') ? 'none' : 'list';
  }

  /** The natural widths of the steps, which must have been drawn with none folded. */
  measure(): Widths {
    const { list } = this;
    this.#moreEntry.hidden = false;
    setClasses(list, { measuring: true });
    const steps = this.boxes.map((box) => boxOf(box).width);
    const button = boxOf(this.#moreEntry).width;
    setClasses(list, { measuring: false });
    this.#moreEntry.hidden = true;
    // A breadcrumb that is sized by its content asks for the room of its whole trail.
    const whole = steps.reduce((sum, width) => sum + width, 0);
    this.nav.style.setProperty('--_natural', `${Math.ceil(whole)}px`);
    return { steps, button, room: boxOf(list).width };
  }
}
