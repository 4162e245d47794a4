// Where the page has a class in play, its rules for `a:link` may be meant for items. A selector could
// ask that with `[class] a`, but then every change of a class would restyle all that is below it.
import type { ReactiveElement } from '@lit/reactive-element';
import { setState } from '../core/dom.js';
import { effect, type Scope } from '../core/effect.js';
import { matches, native } from '../core/native.js';

/** For the sheet: the boxes whose items are under a class, according to the states below. */
export const CLASSED_BOX = ':state(_in-class),:state(_class-inside)>:not(ui-subnav)';

const BOX_INSIDE = ':scope>[class]:not(ui-subnav) :is(a,button),:scope>:not(ui-subnav) [class] a';

/** The page's boxes around an element, in its own tree. A bar or subnav answers for those beyond it. */
function boxesAround(node: Element): Element[] {
  const parent = native(node, 'parentElement');
  if (!parent || matches(parent, 'html,body,ui-navbar,ui-subnav')) return [];
  return [parent, ...boxesAround(parent)];
}

/** Keeps an element's private states true to the classes on it, around it and inside it. */
export function mirrorClasses(host: ReactiveElement, internals: ElementInternals): void {
  const start = (scope: Scope): (() => void) => {
    let observer: MutationObserver | undefined;
    const mirror = (): void => {
      const around = boxesAround(host);
      const isClassed = (box: Element): boolean => matches(box, '[class]');
      setState(internals, '_classed', isClassed(host));
      setState(internals, '_in-class', [host, ...around].some(isClassed));
      setState(internals, '_class-inside', host.querySelector(BOX_INSIDE));
      observer?.disconnect();
      for (const box of around) {
        (observer ??= new MutationObserver(mirror)).observe(box, { attributeFilter: ['class'] });
      }
    };
    scope.onStop(() => observer?.disconnect());
    return mirror;
  };
  effect(host, { stage: 'prepare', when: () => true, start });
}
