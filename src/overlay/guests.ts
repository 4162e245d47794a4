// A guest is what a menu's content opens, wherever its nodes are. Nothing links a portal to its
// opener, so a guest is known by its timing: a surface that appears in answer to input in the menu.
import { isOurs } from '../core/define.js';
import { isShown, windowOf } from '../core/dom.js';
import type { Scope } from '../core/effect.js';
import { focusedElement, focusInto, isEditable, isFocusLost } from '../core/focus.js';
import { isElement, matches } from '../core/native.js';
import { contains, controlledBy, pathOf } from '../core/tree.js';
import { areClose, isOnScreen, isPartOf, surfacesAt, type Surface } from './surfaces.js';

/** For how long after a click or a key whatever appears, anywhere, is taken for its result. */
const ANSWER_TIME = 2000;
/** For how long a new surface that cannot yet be seen is believed to be on its way. */
const ARRIVAL_TIME = 300;
/** After a change, guests are followed every frame for this long, and from then on at this pace. */
const MOTION_TIME = 400;
const MOST_SEARCHES = 40;

export interface Guests {
  /** The guests on screen, as of the last look. */
  readonly shown: () => readonly Surface[];
  /** Whether a guest may be about to show. */
  readonly arriving: () => boolean;
  /** Looks now. */
  readonly look: () => void;
  /** Looks now, and tells whether a node is in a guest. */
  readonly hold: (node?: Element | null) => boolean;
  /** Looks in the next frame. */
  readonly lookSoon: () => void;
  /** Calls a listener after each look that is made in a frame. */
  readonly onFrame: (listener: () => void) => void;
}

interface Sighting extends Surface {
  readonly since: number;
  /** `page` for one that shows and is none of the menu's. */
  status: 'hidden' | 'guest' | 'page';
}

/** Follows the guests of a menu's box. It does nothing until there is input in the menu's content. */
export function watchGuests(scope: Scope, menu: HTMLElement): Guests {
  const page = menu.ownerDocument;
  const view = windowOf(menu);
  const sightings = new Map<Element, Sighting>();
  const changed = new Set<Element>();
  const listeners: (() => void)[] = [];
  /** The control in the menu that was last pointed at or used, and the one that last had focus. */
  let source: HTMLElement | undefined;
  let opener: HTMLElement | undefined;
  let focusWasLent = false;
  let [answerBy, movingUntil, frame, timer] = [0, 0, 0, 0];

  const shown = (): Sighting[] =>
    [...sightings.values()].filter(({ status }) => status === 'guest');
  const arriving = (): Sighting[] =>
    [...sightings.values()].filter(
      ({ status, since }) => status === 'hidden' && performance.now() < since + ARRIVAL_TIME,
    );
  const isInGuest = (node?: Element | null): boolean =>
    !!node &&
    !contains(node, menu) &&
    [...shown(), ...arriving()].some((surface) => isPartOf(surface, node));

  const isAnswer = ({ node }: Surface): boolean =>
    performance.now() < answerBy ||
    [source, opener].some((it) => it && matches(it, ':hover,:focus-within') && areClose(it, node));

  const search = (starts: Element[], since: number): void => {
    for (const surface of starts.flatMap((start) => surfacesAt(start, menu))) {
      if (sightings.has(surface.node)) continue;
      const status = !since && isOnScreen(surface, menu) ? 'page' : 'hidden';
      sightings.set(surface.node, { ...surface, since, status });
    }
  };
  const noteChanges = (records: MutationRecord[]): void => {
    for (const { target, addedNodes } of records) {
      for (const node of addedNodes.length ? addedNodes : [target]) {
        if (isElement(node) && changed.size < MOST_SEARCHES) changed.add(node);
        // Too much has changed to follow, but most portals are near the top of the body.
        else if (isElement(node)) changed.add(page.body);
      }
    }
  };
  const observer = new MutationObserver((records) => {
    noteChanges(records);
    stir();
  });

  const look = (): void => {
    if (!source) return;
    noteChanges(observer.takeRecords());
    const focused = focusedElement(menu);
    if (focused && focused !== page.body && !contains(menu, focused)) changed.add(focused);
    search(
      [...changed].filter((node) => node.isConnected),
      performance.now(),
    );
    changed.clear();
    for (const sighting of sightings.values()) {
      if (!sighting.node.checkVisibility()) sightings.delete(sighting.node);
      else if (!isOnScreen(sighting, menu)) sighting.status = 'hidden';
      else if (sighting.status === 'hidden')
        sighting.status = isAnswer(sighting) ? 'guest' : 'page';
    }
  };

  const takeFocusBack = (): void => {
    if (isInGuest(focusedElement(menu))) focusWasLent = true;
    if (!focusWasLent || shown().length) return;
    focusWasLent = false;
    if (!isFocusLost(menu)) return;
    if (opener && isShown(opener)) opener.focus({ preventScroll: true });
    else focusInto(menu);
  };
  const onFrame = (): void => {
    frame = 0;
    look();
    takeFocusBack();
    for (const listener of listeners) listener();
    clearTimeout(timer);
    const isMoving = performance.now() < movingUntil;
    if (arriving().length || (isMoving && shown().length)) lookSoon();
    // A guest can also come and go by a delayed transition, or inside a shadow root.
    else if (shown().length || isMoving) timer = setTimeout(lookSoon, MOTION_TIME / 2);
  };
  const lookSoon = (): void => {
    frame ||= view.requestAnimationFrame(onFrame);
  };
  const stir = (): void => {
    movingUntil = performance.now() + MOTION_TIME;
    lookSoon();
  };

  const start = (): void => {
    search([page.body, menu], 0);
    observer.observe(page, { subtree: true, childList: true, attributes: true });
    const onChange = ({ target }: Event): void => {
      if (isElement(target as Node)) changed.add(target as Element);
      stir();
    };
    for (const type of ['toggle', 'close']) scope.listen(page, type, onChange, true);
    for (const type of ['scroll', 'resize']) {
      scope.listen(view, type, () => shown().length && stir(), true);
    }
  };
  const onInput = (event: Event): void => {
    const [target] = pathOf(event);
    if (!target || isOurs(target)) return;
    const inGuest = isInGuest(target);
    if (!inGuest && !contains(menu, target)) return;
    if (!source) start();
    source = target;
    if (event.type === 'pointerover') return;
    if (!inGuest && matches(target, ':focus')) opener = target;
    if (event.type === 'focusin') return;

    // These move on or leave, and open nothing.
    const { key = '' } = event as Partial<KeyboardEvent>;
    if (!/^(Tab|Escape|Shift)$/.test(key)) answerBy = performance.now() + ANSWER_TIME;
    for (const node of controlledBy(target)) changed.add(node);
    // A guest may come with no change that can be observed, but not for a typed letter.
    if (!key || !isEditable(target)) changed.add(page.body).add(menu);
    stir();
  };
  // At the window to be before the page's handlers, and at the menu for a closed shadow root.
  for (const type of ['pointerover', 'focusin', 'pointerdown', 'click', 'keydown']) {
    for (const target of [view, menu]) scope.listen(target, type, onInput, true);
  }
  scope.onStop(() => {
    observer.disconnect();
    view.cancelAnimationFrame(frame);
    clearTimeout(timer);
  });

  return {
    shown,
    look,
    lookSoon,
    arriving: () => arriving().length > 0,
    hold(node) {
      look();
      return isInGuest(node);
    },
    onFrame: (listener) => listeners.push(listener),
  };
}
