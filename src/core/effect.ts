import type { ReactiveElement } from '@lit/reactive-element';
import { isLive } from './dom.js';
import { shared } from './shared.js';
import { addStep, type Stage } from './stages.js';

type Listen = <E extends Event>(
  target: EventTarget | null | undefined,
  type: string,
  listener: (event: E) => void,
) => void;

/** The lifetime of one run of an effect. What is started through it ends with it. */
export interface Scope {
  /** Adds an event listener for as long as the effect runs. */
  readonly listen: Listen;
  /** The same in the capture phase, which comes before the page's usual listeners. */
  readonly capture: Listen;
  /** Registers work that undoes something. The last registered runs first. */
  onStop(undo: () => void): void;
}

/** Starts a behaviour. It may return a function, to be called after this and each later update. */
export type Start<Key> = (
  scope: Scope,
  key: Exclude<NonNullable<Key>, false>,
) => (() => void) | void;

/** Gives a scope, and the function that undoes all that has been started through it. */
export function createScope(): [Scope, () => void] {
  const undos: (() => void)[] = [];
  const listenIn =
    (capturing: boolean): Listen =>
    (target, type, listener) => {
      target?.addEventListener(type, listener as EventListener, capturing);
      undos.push(() => target?.removeEventListener(type, listener as EventListener, capturing));
    };
  const stop = (): void => {
    while (undos.length) undos.pop()!();
  };
  return [
    { listen: listenIn(false), capture: listenIn(true), onStop: (undo) => undos.push(undo) },
    stop,
  ];
}

const moves = shared('moves', new WeakMap<Element, number>());

/** Restarts, in its next update, a host's `layout` effects, which depend on its ancestors. */
export function noteMove(host: ReactiveElement): void {
  moves.set(host, (moves.get(host) ?? 0) + 1);
  host.requestUpdate();
}

interface Effect<Key> {
  /** `layout` by default. */
  readonly stage?: Stage;
  /** It runs while this gives a truthy key. A new key restarts it. */
  readonly when: () => Key;
  readonly start: Start<Key>;
}

/** Runs a behaviour while the host is in a live page. While it is off, it holds no listener or observer. */
export function effect<Key>(
  host: ReactiveElement,
  { stage = 'layout', when, start }: Effect<Key>,
): void {
  // Made when it first runs, as most never do.
  let lifetime: ReturnType<typeof createScope> | undefined;
  let running: Key | false = false;
  let movesSeen: number | undefined;
  let afterUpdate: ReturnType<Start<Key>>;

  const run = (key: Key | false): void => {
    const hasMoved = stage === 'layout' && movesSeen !== moves.get(host);
    if (key !== running || hasMoved) {
      running = key;
      movesSeen = moves.get(host);
      lifetime?.[1]();
      afterUpdate = key ? start((lifetime ??= createScope())[0], key as never) : undefined;
    }
    afterUpdate?.();
  };
  addStep(host, { stage, update: () => run(isLive(host) && when()), disconnect: () => run(false) });
}

/** Runs a behaviour whenever the host is connected. */
export const whileConnected = (host: ReactiveElement, start: Start<boolean>): void =>
  effect(host, { when: () => true, start });
