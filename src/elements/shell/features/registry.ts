// What a feature gets of the shell.
import type { ReactiveElement } from '@lit/reactive-element';
import { addFeatureTo } from '../../../core/features.js';
import type { Adjustable, State } from '../state.js';
import type { ShellView } from '../view.js';

export interface Shell<Host extends ReactiveElement = ReactiveElement> {
  readonly host: Host;
  readonly internals: ElementInternals;
  readonly view: ShellView;
  readonly state: () => State;
  readonly adjust: Adjustable['adjust'];
}

export const addFeature = <Host extends ReactiveElement>(
  name: string,
  start: (shell: Shell<Host>) => void,
): void => addFeatureTo('ui-shell', name, start);
