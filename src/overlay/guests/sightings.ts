// The floating boxes that have been found: what is known of each, and which of them are to show.
import { boxOf, isShown } from '../../core/dom.js';
import { focusedElement, isEditable } from '../../core/focus.js';
import { matches } from '../../core/native.js';
import { childrenOf, closest, contains } from '../../core/tree.js';
import { screenBoxOf } from '../../core/zoom.js';
import { isWithin, type Hole } from '../holes.js';
import type { Box, Point } from '../position.js';
import type { Input } from './input.js';
import { judge, LOWEST_POPUP, type Facts, type Verdict } from './judge.js';
import { exposureOf, paintOf, type Paint } from './paint.js';
import { alphaOf, fillsView, lineageOf, MARK, POPUP_ROLES, type FloatingBox } from './search.js';

/** For how long after a change a box is taken to be still on its way. */
const SETTLING_TIME = 300;
const MOST_SIGHTINGS = 200;

export interface Sighting extends FloatingBox {
  paint: Paint;
  verdict: Verdict;
  /** Its outline, while the menu is to make way for it. */
  shown?: Hole;
  /** Whether it may be a popup, and is moving or fading. */
  isMoving?: boolean;
  changedAt: number;
  /** Its area when it was noted as the page's own, for as long as it has been seen since. */
  areaBefore: number;
  /** The middle of the control that had had the last input when it appeared. */
  controlAt?: Point;
  /** Whether it has taken focus since it appeared. */
  tookFocus?: boolean;
}

const areaOf = (box?: Box): number => (box ? (box.right - box.left) * (box.bottom - box.top) : 0);

function middleOf(node: Element): Point {
  const { x, y, width, height } = screenBoxOf(node);
  return { x: x + width / 2, y: y + height / 2 };
}

export const isInTopLayer = (root: Element): boolean => matches(root, ':modal,:popover-open');

export class Sightings {
  readonly #menu: Element;
  readonly #input: Input;
  readonly #all = new Map<Element, Sighting>();

  constructor(menu: Element, input: Input) {
    this.#menu = menu;
    this.#input = input;
  }

  get all(): Sighting[] {
    return [...this.#all.values()];
  }

  add(box: FloatingBox): void {
    if (this.#all.has(box.node)) return;
    // The page's own give way, so that no number of them keeps a popup out.
    const spare = this.#all.size >= MOST_SIGHTINGS && this.all.find(({ shown }) => !shown);
    if (spare) this.#all.delete(spare.node);
    const paint = paintOf(box.node, this.#menu);
    const changedAt = performance.now();
    this.#all.set(box.node, { ...box, paint, verdict: 'page', changedAt, areaBefore: 0 });
  }

  /** Takes all that can be seen, and is not being shown, to be the page's own. */
  noteAsPage(): void {
    for (const box of this.#measure().filter(({ shown }) => !shown)) {
      Object.assign(box, { areaBefore: areaOf(box.paint.outline), changedAt: -Infinity });
    }
  }

  /** Measures and judges every box. `named` is what the menu's controls name. */
  update(named: Element[]): void {
    const boxes = this.#measure();
    const facts = new Map(boxes.map((box) => [box, this.#factsOf(box, named)]));
    // A dialog that is written in the menu is drawn with it, so its backdrop must not cut the menu.
    const hasDialog = [...facts].some(
      ([{ node, paint, tookFocus }, known]) =>
        paint.outline &&
        judge(known) === 'guest' &&
        (tookFocus || closest(node, '[role*=dialog],[aria-modal=true]')) &&
        !contains(this.#menu, node),
    );
    for (const [box, known] of facts) {
      box.verdict = judge({ ...known, isBackdrop: hasDialog && isVeil(box) });
      const mayBePopup = box.verdict !== 'page' || (known.isNew && known.zIndex >= LOWEST_POPUP);
      const isSettled = performance.now() > box.changedAt + SETTLING_TIME;
      box.isMoving = mayBePopup && (box.paint.isAnimated || !isSettled);
    }
    const candidates = boxes.filter(({ verdict }) => verdict !== 'page');
    const popups = candidates.map(({ root }) => root);
    for (const box of boxes) {
      box.shown =
        candidates.includes(box) && this.#isThere(box, popups) ? box.paint.outline : undefined;
    }
  }

  /** Forgets the boxes that are gone, and measures the others. */
  #measure(): Sighting[] {
    for (const [node, box] of this.#all) {
      if (!node.checkVisibility()) {
        this.#all.delete(node);
        continue;
      }
      const paint = paintOf(node, this.#menu);
      if (paint.signature !== box.paint.signature) box.changedAt = performance.now();
      if (paint.shape !== box.paint.shape) box.areaBefore = 0;
      box.paint = paint;
      const { control } = this.#input;
      if (!paint.outline)
        Object.assign(box, { areaBefore: 0, controlAt: undefined, tookFocus: false });
      else if (control && isNew(box)) box.controlAt ??= middleOf(control);
      box.tookFocus = this.#hasFocus(node) || (box.tookFocus && isNew(box));
    }
    return this.all;
  }

  /** Whether a script has put focus in a box, or on a wrapper of it. */
  #hasFocus(node: Element): boolean {
    const focused = focusedElement(this.#menu);
    // A positioned field is no popup, and a frame under the pointer has had a click.
    if (isEditable(node) || matches(node, 'iframe:hover')) return false;
    return !!focused && focused !== this.#input.chosenFocus && this.#overlaps(node, focused);
  }

  #overlaps(node: Element, other: Element): boolean {
    return contains(node, other) || lineageOf(node, this.#menu).includes(other);
  }

  #factsOf(box: Sighting, named: Element[]): Facts {
    const { node, paint, controlAt } = box;
    // A list's role is often on the child of the box that is painted.
    const content = childrenOf(node)
      .slice(0, 3)
      .filter(
        (child) => isShown(child) && !/absolute|fixed/.test(getComputedStyle(child).position),
      );
    return {
      isMarked: !!closest(node, MARK),
      hasPopupRole: [...lineageOf(node, this.#menu), ...content].some((it) =>
        matches(it, POPUP_ROLES),
      ),
      isNamed: named.some((other) => this.#overlaps(node, other)),
      tookFocus: !!box.tookFocus,
      isNew: isNew(box),
      followsInput: !!this.#input.control,
      zIndex: paint.zIndex,
      isOpaque: paint.isOpaque,
      isFrame: matches(node, 'iframe'),
      isBehindControl: !!paint.outline && !!controlAt && isWithin(paint.outline, controlAt),
      isBackdrop: false,
    };
  }

  /** Whether a hole would show this box, and would take no click from the menu. */
  #isThere(box: Sighting, popups: Element[]): boolean {
    const { outline, takesPointer } = box.paint;
    const { pointer } = this.#input;
    if (!outline || (!takesPointer && pointer && isWithin(outline, pointer))) return false;
    const menu = this.#menu;
    if (contains(menu, box.node) || isInTopLayer(box.root)) return true;
    // Nothing behind a modal drawer can be hit. It stops being one for this, and has us look again.
    if (menu.querySelector(':modal')) return true;
    const exposure = exposureOf(box.node, box.paint, { menu, popups });
    // A guest may have an odd shape, but one that is being uncovered waits until it is whole.
    return exposure === 1 || (exposure > 0 && box.verdict === 'guest' && !box.isMoving);
  }
}

const isNew = ({ paint, areaBefore }: Sighting): boolean =>
  !areaBefore || areaOf(paint.outline) > 2 * areaBefore;

const isVeil = ({ node, paint }: Sighting): boolean =>
  paint.takesPointer && alphaOf(getComputedStyle(node).backgroundColor) > 0 && fillsView(node);

/** Whether a node is in a box, or is the flat wrapper around it that takes focus in its place. */
export const isPartOf = ({ root }: FloatingBox, node: Element): boolean =>
  contains(root, node) || (contains(node, root) && boxOf(node).height < 1);
