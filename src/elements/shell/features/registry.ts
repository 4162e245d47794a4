// How a feature joins the shell, which knows none by name.
import type { ReactiveElement } from '@lit/reactive-element';
import { whileConnected } from '../../../core/effect.js';
import { shared } from '../../../core/shared.js';
import { atStage } from '../../../core/stages.js';
import type { Adjustable, State } from '../state.js';
import type { ShellView } from '../view.js';

/** What a feature gets of a shell. */
export interface Shell<Host extends ReactiveElement = ReactiveElement> {
  readonly host: Host;
  readonly internals: ElementInternals;
  readonly view: ShellView;
  readonly state: () => State;
  readonly adjust: Adjustable['adjust'];
}

const features = shared('shell-features', new Map<string, (shell: Shell) => void>());
const connectedShells = shared('feature-shells', new Set<Shell>());

/** Gives every shell a feature, those that exist too. Of two with one name, the first stays. */
export function addFeature<Host extends ReactiveElement>(
  name: string,
  start: (shell: Shell<Host>) => void,
): void {
  if (features.has(name)) return;
  features.set(name, start as (shell: Shell) => void);
  for (const { host } of connectedShells) host.requestUpdate();
}

export const hasFeature = (name: string): boolean => features.has(name);

/** Starts each feature on a shell, at its first update after the feature has been added. */
export function useFeatures(shell: Shell): void {
  let started = 0;
  atStage(shell.host, 'start', () => {
    for (const start of [...features.values()].slice(started)) start(shell);
    started = features.size;
  });
  whileConnected(shell.host, (scope) => {
    connectedShells.add(shell);
    scope.onStop(() => connectedShells.delete(shell));
  });
}
