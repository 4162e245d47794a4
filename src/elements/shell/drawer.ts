import type { ReactiveElement } from '@lit/reactive-element';
import { setAttribute } from '../../core/dom.js';
import { effect, type Scope } from '../../core/effect.js';
import { atStage } from '../../core/stages.js';
import { isPageItem } from '../../menu/items.js';
import { endClosing } from '../../overlay/closing.js';
import { openModal } from '../../overlay/open-modal.js';
import type { DrawerRequests, State } from './state.js';
import type { Sides } from './toggling.js';
import type { ShellView, Side } from './view.js';

type Host = ReactiveElement & DrawerRequests & Readonly<Record<`${Side}Label`, string>>;

const USUAL_LABELS = { sidebar: 'Sidebar', aside: 'Details' };

interface DrawerOptions {
  readonly state: () => Pick<State, 'collapsed' | 'drawer'>;
  readonly sides: Sides;
}

/** Shows a side as a modal drawer while it is the open one. */
export function drawer(host: Host, view: ShellView, { state, sides }: DrawerOptions): void {
  const { frame, dialog } = view;
  const open = (): Side | undefined => state().drawer;
  let lastShown: Side = 'sidebar';

  const show = (scope: Scope, side: Side): (() => void) => {
    const label = (): void =>
      setAttribute(dialog, 'aria-label', host[`${side}Label`] || USUAL_LABELS[side]);
    label();
    lastShown = side;
    setAttribute(frame, 'data-menu', side === 'sidebar' ? 'drawer' : 'drawer-end');
    const menu = {
      host: dialog,
      panel: view[side],
      close: () => sides.request(side, false),
      drop: () => (host[`${side}Open`] = false),
      isItem: isPageItem,
      animatesOut: () => state().collapsed[side] && !open(),
    };
    openModal(scope, menu, dialog);
    return label;
  };
  effect(host, { stage: 'overlay', when: open, start: show });
  atStage(host, 'overlay', () => state().collapsed[lastShown] || endClosing(dialog));
}
