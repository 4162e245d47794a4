import type { ReactiveElement } from '@lit/reactive-element';
import { effect, type Scope } from '../../../core/effect.js';
import { watchItems } from '../../../menu/content.js';
import { updateSubnavsIn } from '../../../menu/context.js';
import { itemStyler } from '../../../menu/item-styles.js';
import { assign, childrenBySlot, type Child } from '../../../menu/slots.js';
import type { NavbarView } from './view.js';

export interface Children {
  /** Brings slots and item styles in step with the children. Gives those of the default slot. */
  readonly update: () => Child[];
  /** Gives the children their slots, and leaves the rest to the next update. */
  readonly assignNow: () => void;
  /** Counts the changes, so that a behaviour can tell if it has seen the last. */
  readonly revision: () => number;
}

/** What a script or a stylesheet that is still to come may turn into something else. */
const UNSETTLED = ':not(:defined),:scope>:not(a,button,hr,ui-subnav)';

const isEmpty = (holder: Element): boolean =>
  ![...holder.querySelectorAll('slot')].some(
    (slot) => slot.assignedNodes({ flatten: true }).length,
  );

/** Fills the named slots, and hides the holders that stay empty. Returns the default slot's nodes. */
function assignSlots(host: Element, { namedSlots, end, endList }: NavbarView): Child[] {
  const children = childrenBySlot(host, ['end', ...namedSlots.map(({ name }) => name)]);
  endList.show(children.get('end')!);
  for (const slot of namedSlots) assign(slot, children.get(slot.name)!);
  for (const holder of [end, ...namedSlots.map((slot) => slot.parentElement!)]) {
    holder.hidden = isEmpty(holder);
  }
  return children.get('')!;
}

/** Follows what the page puts in a bar, and calls `onChange` when that needs a new layout. */
export function followChildren(
  host: ReactiveElement,
  view: NavbarView,
  place: (nodes: Child[]) => void,
  onChange: () => void,
): Children {
  let nodes: Child[] = [];
  let revision = 0;
  let assignedRevision: number | undefined;
  let reportPending: (() => void) | undefined;
  const styleItems = itemStyler(host, () => revision);
  const noteChange = (): void => {
    revision++;
    onChange();
  };

  const assignNow = (): void => place((nodes = assignSlots(host, view)));

  const watch = (scope: Scope): void => {
    // Nothing was watching while it was out of the page.
    noteChange();
    reportPending = watchItems(scope, host, (onlyCurrent) => {
      if (onlyCurrent) return;
      // For a child that came by a sibling's method, the update is several microtasks too late.
      assignNow();
      noteChange();
    });
    if (host.ownerDocument.readyState === 'loading' || host.querySelector(UNSETTLED)) {
      scope.listen(host.ownerDocument, 'readystatechange', noteChange);
    }
  };
  effect(host, { stage: 'start', when: () => true, start: watch });
  host.addController({ hostConnected: assignNow });

  return {
    revision: () => revision,
    assignNow,
    update() {
      reportPending?.();
      if (assignedRevision !== revision) {
        assignedRevision = revision;
        assignNow();
        updateSubnavsIn(view.bar);
      }
      styleItems();
      return nodes;
    },
  };
}
