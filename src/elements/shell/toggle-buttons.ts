import type { ReactiveElement } from '@lit/reactive-element';
import { isShown, setAttribute } from '../../core/dom.js';
import { effect, whileConnected, type Scope } from '../../core/effect.js';
import { focusInPlace } from '../../core/focus.js';
import { matches } from '../../core/native.js';
import { shared } from '../../core/shared.js';
import {
  ancestors,
  byDocumentOrder,
  namedBy,
  descendants,
  pathOf,
  rootOf,
} from '../../core/tree.js';
import { normalize } from '../../core/values.js';
import { isNested } from './landmarks.js';
import type { Sides } from './toggling.js';
import { REGIONS, SIDES, type ShellView, type Side } from './view.js';

const shells = shared('shells', new Set<Element>());
/** A toggle that exposes its state. */
export const STATEFUL = '[data-toggle][aria-expanded]';
const handled = new WeakSet<Event>();

const sideOf = (node: Element): Side | undefined =>
  SIDES.find((side) => side === normalize(node.getAttribute('data-toggle')));

/** A button's shell: the one that it names, or else the one around it, or else the page's. */
function shellOf(button: Element, around: Element[]): Element | undefined {
  return (
    [...namedBy(button), ...around].find((node) => shells.has(node)) ??
    [...shells]
      .filter((shell) => shell.ownerDocument === button.ownerDocument)
      .sort(byDocumentOrder)
      .find((shell) => isShown(shell) && !isNested(shell))
  );
}

/**
 * Lets the page's `data-toggle` buttons show and hide the sides. Returns a function that gives the
 * one that was pressed last, if it can be seen.
 */
export function toggleButtons(host: ReactiveElement, sides: Sides): () => HTMLElement | undefined {
  let pressed: HTMLElement | undefined;

  const onClick = (event: Event): void => {
    const path = pathOf(event);
    const button = path.find(sideOf);
    if (!button || handled.has(event) || matches(button, ':disabled,[aria-disabled=true i]'))
      return;
    if (shellOf(button, path.slice(path.indexOf(button) + 1)) !== host) return;
    handled.add(event);
    // It is neither a form's submit button nor a link.
    event.preventDefault();
    // WebKit does not focus a clicked button, and a drawer gives focus back to where it was.
    if (!matches(button, ':focus-within')) focusInPlace(button);
    pressed = button;
    const side = sideOf(button)!;
    sides.request(side, !sides.isOpen(side));
  };

  whileConnected(host, (scope) => {
    shells.add(host);
    scope.onStop(() => shells.delete(host));
    // The host listens too, because a closed shadow root hides the path from the document.
    for (const target of [host, host.ownerDocument]) scope.listen(target, 'click', onClick);
  });
  return () => {
    if (!pressed || pressed.isConnected) return pressed && isShown(pressed) ? pressed : undefined;
    // A re-render has replaced it.
    const twins = rootOf(host).querySelectorAll<HTMLElement>('[data-toggle]');
    return [...twins].find((twin) => sideOf(twin) === sideOf(pressed!) && isShown(twin));
  };
}

/** Keeps `aria-expanded` true to a side on each of its toggles that has the attribute. */
export function showToggleStates(host: ReactiveElement, view: ShellView, sides: Sides): void {
  const show = (button: Element): void => {
    const side = matches(button, STATEFUL) && sideOf(button);
    if (!side || shellOf(button, ancestors(button)) !== host) return;
    setAttribute(button, 'aria-expanded', String(sides.isOpen(side)));
  };

  const start = (scope: Scope): (() => void) => {
    // Those in the shadow trees of the main content, or outside the shell, are met as they are used.
    const met = new Set<Element>();
    scope.listen(host.ownerDocument, 'focusin', (event) => {
      const button = pathOf(event).find(sideOf);
      if (button) show(button);
      if (button) met.add(button);
    });
    return () => {
      for (const button of met) if (!button.isConnected) met.delete(button);
      const roots = new Set([host.ownerDocument, rootOf(host)]);
      const written = [...roots].flatMap((root) => [...root.querySelectorAll(STATEFUL)]);
      [...written, ...met, ...REGIONS.flatMap((name) => descendants(view[name]))].forEach(show);
    };
  };
  effect(host, { stage: 'events', when: () => true, start });
}
