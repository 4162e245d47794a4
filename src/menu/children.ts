// The one reader of the children of a bar, a subnav or a breadcrumb.
import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { element } from '../core/dom.js';
import { createScope, type Scope } from '../core/effect.js';
import { afterInsertion } from '../core/insertion.js';
import { isElement, matches, native } from '../core/native.js';
import { warnValue } from '../core/warn.js';
import { POPUP, UNTIL_FOUND } from '../generated/children.js';
import { watchItems } from './content.js';
import { assignAll, type Child } from './slots.js';
import { rescueFocusFromDialogs } from './toggle.js';

/** The children by the slot that each names, the default one being `''`. Each change makes a new map. */
export type ChildrenBySlot = ReadonlyMap<string, Child[]>;

export interface ChildrenOptions {
  /** A box in the shadow tree that is always rendered. */
  readonly frame: Element;
  /** Where new children stand for a moment, if focus on one in the frame would scroll the page. */
  readonly waitingBox?: Element;
  /** The names of the element's slots. */
  readonly names: string[];
  /** Gives the children their slots. It is called at once on a change, so that they can take focus. */
  readonly show: (children: ChildrenBySlot) => void;
  /** Called after a change that needs an update. */
  readonly onChange: () => void;
  /** Called instead when nothing but `aria-current` has changed. */
  readonly onCurrentChange?: () => void;
}

/** What a script or a stylesheet that is still to come may turn into something else. */
const UNSETTLED = ':not(:defined,ui-subnav,ui-row,ui-col),:scope>:not(a,button,hr,ui-subnav)';
/** Each reading is a pass over all the children. Past this many in a row, the rest wait for the update. */
const MOST_READ_AT_ONCE = 5000;

const controllers = new WeakMap<Element, ChildrenController>();

const isChild = (node: Node): node is Child =>
  isElement(node) || (node.nodeType === 3 && !!node.textContent!.trim());

export class ChildrenController implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #options: ChildrenOptions;
  /** Holds dialogs, popovers and what is hidden until found, which no closed menu may hide. */
  readonly #aside = element('slot');
  #bySlot: ChildrenBySlot = new Map();
  #isStale = false;
  #readInARow = 0;
  /** One for each child that has come since the last reading. */
  readonly #spareSlots: HTMLSlotElement[] = [];
  readonly #scope = createScope();
  #takeChanges?: () => void;

  constructor(host: ReactiveElement, options: ChildrenOptions) {
    this.#host = host;
    this.#options = options;
    options.frame.append(this.#aside);
    controllers.set(host, this);
    host.addController(this);
  }

  /** Has a class's own methods, such as `append`, give a new child its slot before they return. */
  static hookInsertion(prototype: HTMLElement): void {
    afterInsertion(prototype, (host) => {
      const controller = controllers.get(host);
      if (controller) controller.#takeChanges?.();
    });
  }

  /** The children, as of the last reading. */
  get bySlot(): ChildrenBySlot {
    return this.#bySlot;
  }

  /** Takes in any change that is still to be reported. An update starts with this. */
  read(): ChildrenBySlot {
    this.#takeChanges?.();
    if (this.#isStale) this.#read();
    return this.#bySlot;
  }

  hostConnected(): void {
    this.#watch(this.#scope[0]);
    // Nothing was watching while it was out of the page.
    this.#read();
    this.#options.onChange();
  }

  hostDisconnected(): void {
    this.#scope[1]();
    this.#takeChanges = undefined;
  }

  #watch(scope: Scope): void {
    const host = this.#host;
    const page = host.ownerDocument;
    this.#takeChanges = watchItems(scope, host, (onlyCurrent, records) => {
      if (onlyCurrent) this.#options.onCurrentChange?.();
      else this.#onChange(records);
    });
    rescueFocusFromDialogs(scope, host, this.#aside);
    const { readyState } = page;
    if (readyState === 'loading' || (readyState !== 'complete' && host.querySelector(UNSETTLED))) {
      scope.listen(page, 'readystatechange', () => this.#onChange([]));
    }
  }

  #onChange(records: MutationRecord[]): void {
    if (!this.#readInARow) queueMicrotask(() => (this.#readInARow = 0));
    if (this.#readInARow < MOST_READ_AT_ONCE) this.#read();
    else this.#lendSlots(records);
    this.#readInARow += 1 + this.#bySlot.get('')!.length;
    this.#options.onChange();
  }

  /** Renders new children somewhere, until the update, at a cost that the others add nothing to. */
  #lendSlots(records: MutationRecord[]): void {
    const { frame, waitingBox = frame } = this.#options;
    this.#isStale = true;
    for (const { target, addedNodes } of records) {
      if (target !== this.#host) continue;
      const slot = waitingBox.appendChild(element('slot'));
      slot.assign(...[...addedNodes].filter(isElement));
      this.#spareSlots.push(slot);
    }
  }

  #read(): void {
    const { names, show } = this.#options;
    const bySlot = new Map(['', ...names].map((name): [string, Child[]] => [name, []]));
    const aside: Child[] = [];
    for (const node of [...this.#host.childNodes].filter(isChild)) {
      const name = isElement(node) ? native(node, 'slot') : '';
      if (!bySlot.has(name)) {
        const accepted = names.join(', ') || 'none';
        warnValue(node as Element, { attribute: 'slot', value: name, accepted });
      }
      if (isElement(node) && matches(node, `${POPUP},${UNTIL_FOUND}`)) aside.push(node);
      // A mistyped slot name would otherwise make the child vanish.
      else (bySlot.get(name) ?? bySlot.get(''))!.push(node);
    }
    this.#bySlot = bySlot;
    this.#isStale = false;
    assignAll([[this.#aside, aside]]);
    show(bySlot);
    for (const slot of this.#spareSlots.splice(0)) slot.remove();
  }
}
