import type { ReactiveElement } from '@lit/reactive-element';

/** `ui-beforetoggle` and `ui-toggle`: the state that is asked for, or that now holds. */
export type UiToggleEvent = CustomEvent<{ open: boolean }>;
/** `ui-collapse`: whether the bar is now collapsed. */
export type UiCollapseEvent = CustomEvent<{ collapsed: boolean }>;

declare global {
  interface HTMLElementEventMap {
    'ui-beforetoggle': UiToggleEvent;
    'ui-toggle': UiToggleEvent;
    'ui-collapse': UiCollapseEvent;
  }
}

/** An element that opens and closes. */
export type Toggleable = ReactiveElement & { open: boolean };

/** Dispatches an event that does not bubble. Returns false if a listener cancelled it. */
export const emit = (host: Element, type: string, detail: object, cancelable = false): boolean =>
  host.dispatchEvent(new CustomEvent(type, { detail, cancelable }));

/** Elements whose pending change of `open` the user caused. */
export const toggledByUser = new WeakSet<Element>();

/** Opens or closes on the user's behalf, unless the page objects. */
export function requestToggle(host: Toggleable, open: boolean): void {
  if (host.open !== open && emit(host, 'ui-beforetoggle', { open }, true)) {
    host.open = open;
    toggledByUser.add(host);
  }
}
