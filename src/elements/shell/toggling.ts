import type { ReactiveElement } from '@lit/reactive-element';
import { emit, emitCancelable } from '../../core/events.js';
import { atStage } from '../../core/stages.js';
import { readOptions, type Options, type SidebarMode } from './options.js';
import type { DrawerRequests, State } from './state.js';
import { SIDES, type Side } from './view.js';

/** `ui-beforetoggle` and `ui-toggle` on a shell: the side, and whether it is to be, or is, shown. */
export type UiShellToggleEvent = CustomEvent<{ region: 'sidebar' | 'aside'; open: boolean }>;

type Host = ReactiveElement & DrawerRequests & { -readonly [Name in Side]: Options[Name] };

export interface Sides {
  /** Whether a side is shown: as an open drawer below the breakpoint, or unfolded above it. */
  readonly isOpen: (side: Side) => boolean;
  /** Shows or hides a side on the user's behalf, unless the page objects. */
  readonly request: (side: Side, open: boolean) => void;
  /** Notes the mode that the page asks for now, as the one that a folded sidebar comes back in. */
  readonly noteMode: () => void;
}

const isUnfolded = (options: Options, side: Side): boolean =>
  options[side] !== 'hidden' && (side === 'aside' || options.sidebar !== options.toggleTo);

/** Shows and hides a shell's sides for the user, and fires `ui-toggle` after every change. */
export function toggleSides(host: Host, state: () => State): Sides {
  const was: Partial<Record<Side, { drawer: boolean; beside: boolean }>> = {};
  let unfoldedMode: SidebarMode = 'full';
  const noteMode = (options: Options): void => {
    if (isUnfolded(options, 'sidebar')) unfoldedMode = options.sidebar;
    else if (unfoldedMode === options.toggleTo) unfoldedMode = 'full';
  };

  atStage(host, 'events', () => {
    if (!host.isConnected) return;
    noteMode(state());
    for (const region of SIDES) {
      const now = { drawer: host[`${region}Open`], beside: isUnfolded(state(), region) };
      const old = was[region] ?? now;
      was[region] = now;
      if (now.drawer !== old.drawer) emit(host, 'ui-toggle', { region, open: now.drawer });
      if (now.beside !== old.beside && !state().collapsed[region]) {
        emit(host, 'ui-toggle', { region, open: now.beside });
      }
    }
  });

  const isOpen = (side: Side): boolean =>
    state().collapsed[side] ? host[`${side}Open`] : isUnfolded(state(), side);
  return {
    isOpen,
    noteMode: () => noteMode(readOptions(host)),
    request(region, open) {
      if (isOpen(region) === open || !emitCancelable(host, 'ui-beforetoggle', { region, open }))
        return;
      if (state().collapsed[region]) host[`${region}Open`] = open;
      else if (region === 'aside') host.aside = open ? 'shown' : 'hidden';
      else host.sidebar = open ? unfoldedMode : state().toggleTo;
    },
  };
}
