import type { ReactiveElement } from '@lit/reactive-element';
import { emit, emitCancelable } from '../core/events.js';
import { atStage } from '../core/stages.js';

/** An element that opens and closes. */
export type Toggleable = ReactiveElement & { open: boolean };

/** Elements whose pending change of `open` the user caused. */
const toggledByUser = new WeakSet<Element>();

/** Opens or closes on the user's behalf, unless the page objects. */
export function requestToggle(host: Toggleable, open: boolean): void {
  if (host.open !== open && emitCancelable(host, 'ui-beforetoggle', { open })) {
    host.open = open;
    toggledByUser.add(host);
  }
}

/** Fires `ui-toggle` after each change of `open`, just after calling `onChange`. */
export function announceToggles(host: Toggleable, onChange: (byUser: boolean) => void): void {
  let announced: boolean | undefined;
  let requested: boolean;
  atStage(host, 'start', () => {
    requested = host.open;
    announced ??= requested;
  });
  atStage(host, 'events', () => {
    const { open } = host;
    const byUser = toggledByUser.delete(host);
    // A refused `open = true` is announced too, or a two-way binding would go on believing it.
    if (open === announced && open === requested) return;
    announced = open;
    onChange(byUser);
    emit(host, 'ui-toggle', { open });
  });
}
