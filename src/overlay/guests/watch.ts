// When to look for a menu's guests: after input or a change, and each frame while one moves.
import { bodyOf, windowOf } from '../../core/dom.js';
import type { Scope } from '../../core/effect.js';
import { focusedElement, isEditable } from '../../core/focus.js';
import { matches } from '../../core/native.js';
import { contains, parentOf, rootOf } from '../../core/tree.js';
import { watchChanges } from './changes.js';
import { watchInput, type Input } from './input.js';
import { paintOf } from './paint.js';
import {
  boxesAt,
  declaredPopups,
  elementsUnder,
  findAround,
  namedIn,
  rootsAround,
} from './search.js';
import { isPartOf, Sightings, type Sighting } from './sightings.js';

/** The whole page is searched at most this often, unless the visitor presses something. */
const SEARCH_INTERVAL = 200;
/** A script's animation fires no event, so what is shown is checked this often. */
const CHECK_INTERVAL = 500;

export type Guest = Readonly<Sighting>;

/** What a menu has of guests, as of the last look. */
export interface Guests {
  /** Those that can be seen, on evidence or on a guess. */
  readonly shown: () => Guest[];
  /** Those, and the boxes that may be about to join them. */
  readonly expected: () => Guest[];
  /** Whether a node is in one of the expected. */
  readonly include: (node?: Element | null) => boolean;
  /** How many boxes float inside the menu, guests or not. */
  readonly countInside: () => number;
  readonly input: Readonly<Input>;
  /** Looks now, at what has changed. */
  readonly look: () => void;
  /** Looks in the next frame, and calls the listeners. */
  readonly lookSoon: () => void;
  /** Takes all that floats now, and is not shown, to be the page's own. */
  readonly notePage: () => void;
  readonly onLook: (listener: () => void) => void;
}

/** Follows the guests of a menu. `menu` is the box that would cover them, and `panel` its content. */
export function watchGuests(scope: Scope, menu: HTMLElement, panel: HTMLElement): Guests {
  const view = windowOf(menu);
  const listeners: (() => void)[] = [];
  let named: Element[] | undefined;
  let isSearchDue = false;
  let [nextSearch, frame, timer] = [0, 0, 0];

  const lookSoon = (): void => {
    frame ||= view.requestAnimationFrame(lookAndReport);
  };
  const changes = watchChanges(scope, menu, () => {
    isSearchDue = true;
    lookSoon();
  });
  const input = watchInput(scope, menu, (target, event) => {
    if (!input.control) notePage();
    // A letter that is typed opens nothing without a change, but a style for `:hover` may.
    if (event?.type === 'keydown' && isEditable(target)) return;
    if (event?.type !== 'pointerover') nextSearch = 0;
    changes.add(parentOf(target)!);
  });
  const sightings = new Sightings(menu, input);

  const search = (starts: Element[], hasEvidence?: boolean): void => {
    for (const start of new Set(starts)) {
      for (const box of boxesAt(start, menu, hasEvidence)) sightings.add(box);
    }
  };
  const searchDeclared = (): void => {
    named = namedIn(panel);
    search([...declaredPopups(menu), ...named], true);
  };
  const searchUndeclared = (): void => search([bodyOf(menu), panel, ...elementsUnder(panel)]);
  const notePage = (): void => {
    searchDeclared();
    searchUndeclared();
    sightings.noteAsPage();
  };

  const look = (): void => {
    if (!named) {
      searchDeclared();
      search(findAround(menu, 'iframe'));
      sightings.noteAsPage();
    }
    search(changes.take());
    const focused = focusedElement(menu);
    const isElsewhere = focused && !contains(menu, focused) && !contains(focused, menu);
    if (isElsewhere) search([focused], !matches(focused, 'iframe'));
    sightings.update(named!);
    for (const { node } of expected()) changes.watch(rootOf(node));
  };

  const shown = (): Guest[] => sightings.all.filter((box) => box.shown);
  const expected = (): Guest[] =>
    sightings.all.filter((box) => box.shown || (box.isMoving && box.paint.takesPointer));
  const checkShown = (): void => {
    const hasChanged = ({ node, paint }: Guest): boolean =>
      paintOf(node, menu).signature !== paint.signature;
    if (shown().some(hasChanged)) lookSoon();
    else if (shown().length) timer = setTimeout(checkShown, CHECK_INTERVAL);
  };

  function lookAndReport(): void {
    view.cancelAnimationFrame(frame);
    frame = 0;
    if (named && isSearchDue && performance.now() >= nextSearch) {
      [isSearchDue, nextSearch] = [false, performance.now() + SEARCH_INTERVAL];
      searchDeclared();
      if (input.control) searchUndeclared();
    }
    look();
    for (const listener of listeners) listener();
    clearTimeout(timer);
    if (sightings.all.some(({ isMoving }) => isMoving)) lookSoon();
    else if (isSearchDue) timer = setTimeout(lookSoon, SEARCH_INTERVAL);
    else if (shown().length) timer = setTimeout(checkShown, CHECK_INTERVAL);
  }

  for (const root of rootsAround(menu)) changes.watch(root);
  scope.capture(view, 'scroll', () => shown().length && lookSoon());
  // A box that takes no pointer must not have a hole under it by the time that a press comes.
  const isSeeThrough = ({ verdict, paint }: Guest): boolean =>
    verdict !== 'page' && !!paint.outline && !paint.takesPointer;
  scope.capture(view, 'pointermove', () => sightings.all.some(isSeeThrough) && lookAndReport());
  scope.onStop(() => {
    view.cancelAnimationFrame(frame);
    clearTimeout(timer);
  });
  // The first look waits until the menu has been painted.
  frame = view.requestAnimationFrame(() => (timer = setTimeout(lookAndReport)));

  return {
    shown,
    expected,
    look,
    lookSoon,
    notePage,
    include: (node) =>
      !!node && !contains(node, menu) && expected().some((guest) => isPartOf(guest, node)),
    countInside: () =>
      sightings.all.filter(({ node, paint }) => paint.outline && contains(menu, node)).length,
    input,
    onLook: (listener) => listeners.push(listener),
  };
}
