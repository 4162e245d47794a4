import type { ReactiveElement } from '@lit/reactive-element';
import { isLive } from './dom.js';
import { shared } from './shared.js';
import { atStage, type Stage } from './stages.js';

/** The lifetime of one run of an effect. What is started through it ends with it. */
export interface Scope {
  /** Adds an event listener for as long as the effect runs. */
  listen<E extends Event>(
    target: EventTarget | null | undefined,
    type: string,
    listener: (event: E) => void,
    options?: boolean | AddEventListenerOptions,
  ): void;
  /** Registers work that undoes something. The last registered runs first. */
  onStop(undo: () => void): void;
}

/** Starts a behaviour. It may return a function, to be called after this and each later update. */
export type Start<Key> = (
  scope: Scope,
  key: Exclude<NonNullable<Key>, false>,
) => (() => void) | void;

const moves = shared('moves', new WeakMap<Element, number>());

/** Restarts, in its next update, a host's `layout` effects, which depend on its ancestors. */
export function noteMove(host: ReactiveElement): void {
  moves.set(host, (moves.get(host) ?? 0) + 1);
  host.requestUpdate();
}

/**
 * Runs a behaviour while the host is in a live page and `when` gives a truthy key.
 * A new key restarts it. While it is off, it holds no listener and no observer.
 */
export function effect<Key>(
  host: ReactiveElement,
  when: () => Key,
  start: Start<Key>,
  stage: Stage = 'layout',
): void {
  const undos: (() => void)[] = [];
  const scope: Scope = {
    listen(target, type, listener, options) {
      target?.addEventListener(type, listener as EventListener, options);
      undos.push(() => target?.removeEventListener(type, listener as EventListener, options));
    },
    onStop: (undo) => undos.push(undo),
  };
  let running: Key | false = false;
  let movesSeen: number | undefined;
  let afterUpdate: ReturnType<Start<Key>>;

  const run = (key: Key | false): void => {
    const hasMoved = stage === 'layout' && movesSeen !== moves.get(host);
    if (key !== running || hasMoved) {
      running = key;
      movesSeen = moves.get(host);
      while (undos.length) undos.pop()!();
      afterUpdate = key ? start(scope, key as never) : undefined;
    }
    afterUpdate?.();
  };
  atStage(
    host,
    stage,
    () => run(isLive(host) && when()),
    () => run(false),
  );
}

/** Runs a behaviour whenever the host is connected. */
export const whileConnected = (host: ReactiveElement, start: Start<boolean>): void =>
  effect(host, () => true, start);
