// A bar that lacks a file for its layout keeps the look that navgrid.css gives it before the script,
// with no shadow root, so that nothing shifts when the file comes.
import { setState } from '../core/dom.js';
import { switchPageRules } from '../core/page-rules.js';
import { closest, findUpward } from '../core/tree.js';
import { afterLoad } from '../core/warn.js';
import { toggleOnClick } from '../early/toggle.js';
import type { ElementClass } from './catalog.js';
import { fetchElement } from './elements.js';
import { withFetching } from './fetching.js';
import { fetchFeatures } from './files.js';
import { fetchInputCodeSoon } from './input.js';

const waiting = new Map<Element, Promise<unknown>>();
/** An element can ask for its internals only once, which its own class does. */
const internalsOf = new WeakMap<Element, ElementInternals>();

const onClick = toggleOnClick(':state(_waiting)');

/** Keeps navgrid.css's rules, and the clicks that they allow, for as long as an element waits. */
function followWaiting(): void {
  switchPageRules(waiting.size > 0);
  if (waiting.size) addEventListener('click', onClick);
  else removeEventListener('click', onClick);
}

export function retireOnceDrawn(): void {
  followWaiting();
  // The stylesheet may come after the script.
  afterLoad(followWaiting);
}

/** What a menu cannot be drawn without: the bar that it is in, a shell around it, or its features. */
function awaitedBy(tag: string, host: Element): Promise<unknown> | undefined {
  const features = fetchFeatures(tag, host, true);
  const outer = waiting.size ? findUpward(host, (box) => waiting.has(box)) : undefined;
  if (outer) return waiting.get(outer);
  const shell = closest(host, 'ui-shell:not(:defined)');
  if (shell) return fetchElement(shell);
  return features.length ? Promise.all(features) : undefined;
}

/** Gives a class of menu whose elements fetch what they need, and wait for what decides their size. */
export const withLoading = <Base extends ElementClass>(tag: string, base: Base): Base =>
  class extends withFetching(tag, base) {
    override attachInternals(): ElementInternals {
      const internals = super.attachInternals();
      internalsOf.set(this, internals);
      return internals;
    }

    override connectedCallback(): void {
      if (waiting.has(this)) return;
      const awaited = !this.shadowRoot && awaitedBy(tag, this);
      fetchInputCodeSoon();
      if (awaited) this.#wait(awaited);
      else super.connectedCallback();
    }

    #wait(ready: Promise<unknown>): void {
      const internals = internalsOf.get(this)!;
      setState(internals, '_waiting', true);
      if (waiting.set(this, ready).size === 1) followWaiting();
      void ready.then(() => {
        waiting.delete(this);
        setState(internals, '_waiting', false);
        if (this.isConnected) this.connectedCallback();
        if (!waiting.size) followWaiting();
      });
    }
  } as ElementClass as Base;
