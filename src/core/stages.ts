import type { ReactiveElement } from '@lit/reactive-element';
import { shared } from './shared.js';

const BEFORE_RENDER = ['start', 'prepare'] as const;
const AFTER_RENDER = ['layout', 'reveal', 'overlay', 'focus', 'watch', 'events'] as const;

/**
 * When in an update a behaviour acts. It may rely on every earlier stage, and on nothing in its own.
 *
 * - `start` notes how things are, and changes nothing.
 * - `prepare` changes what the element is about to lay out. The element then renders.
 * - `layout` follows from the rendered element: pinning, scrolling, marks.
 * - `reveal` opens the groups above the item that is now marked.
 * - `overlay` opens and closes layers, which hang from what is now in place.
 * - `focus` rescues focus from whatever has been hidden.
 * - `watch` notes the finished layout, and starts observing it.
 * - `events` fires events and warnings.
 */
export type Stage = (typeof BEFORE_RENDER)[number] | (typeof AFTER_RENDER)[number];

interface Step {
  readonly stage: Stage;
  readonly update: () => void;
  readonly disconnect?: () => void;
}

// Shared, because a feature from one bundle may join an element of another.
const stepsByHost = shared('steps', new WeakMap<ReactiveElement, Step[]>());

function runSteps(host: ReactiveElement): Step[] {
  const steps: Step[] = [];
  const run = (stages: readonly Stage[], moment: 'update' | 'disconnect'): void => {
    for (const stage of stages)
      for (const step of steps) if (step.stage === stage) step[moment]?.();
  };
  host.addController({
    hostUpdate: () => run(BEFORE_RENDER, 'update'),
    hostUpdated: () => run(AFTER_RENDER, 'update'),
    hostDisconnected: () => run([...BEFORE_RENDER, ...AFTER_RENDER].reverse(), 'disconnect'),
  });
  stepsByHost.set(host, steps);
  return steps;
}

export function addStep(host: ReactiveElement, step: Step): void {
  (stepsByHost.get(host) ?? runSteps(host)).push(step);
}

/** Calls `update` at one stage of each of the host's updates. */
export const atStage = (host: ReactiveElement, stage: Stage, update: () => void): void =>
  addStep(host, { stage, update });
