// What a feature gets of the subnav.
import { addFeatureTo } from '../../../core/features.js';
import type { Opening, OpeningName } from '../../../menu/openings.js';
import type { Toggleable } from '../../../overlay/toggling.js';
import type { SubnavView } from '../view.js';

/** What features do for the subnav. Each is missing until one of them sets it. */
export interface Hooks {
  /** Makes an opening by hover a lasting one, and returns whether there was one. */
  keepOpen?: () => boolean;
  /** How the subnavs inside open, given how this one does, if not in the usual way. */
  inner?: (opens: OpeningName) => OpeningName | undefined;
}

export interface Subnav {
  readonly host: Toggleable & { readonly disabled: boolean };
  readonly view: SubnavView;
  readonly hooks: Hooks;
  /** How it opens. That is not known until the bar around it has been laid out. */
  readonly opening: () => Opening | undefined;
}

export const addFeature = (name: string, start: (subnav: Subnav) => void): void =>
  addFeatureTo('ui-subnav', name, start);
