import type { ReactiveElement } from '@lit/reactive-element';
import { isRtl, isShown } from '../../core/dom.js';
import { effect } from '../../core/effect.js';
import type { UiToggleEvent } from '../../core/events.js';
import { matches } from '../../core/native.js';
import { ancestors, descendants, hostOf, pathOf } from '../../core/tree.js';
import { CONTROL, HEADING } from '../../generated/children.js';
import { wordsOf } from '../../menu/label.js';
import { float } from '../../overlay/float.js';
import type { ShellView } from './view.js';

const GAP = 10;
const VIEWPORT_MARGIN = 4;

const labelOf = (item: Element): string => item.ariaLabel || wordsOf(item) || imageText(item);

const imageText = (item: Element): string =>
  [item, ...descendants(item)].find((node) => matches(node, 'img[alt]'))?.getAttribute('alt') ?? '';

/** Whether a node is in the column of icons, rather than in a flyout. */
function isInRail(node: Element): boolean {
  const holder = ancestors(node).find((box) => matches(box, ':state(_mini),[popover]'));
  return !!holder && !matches(holder, '[popover]');
}

/** The item, heading or brand in the column of icons that an event happened on. */
function itemOf(event: Event): Element | undefined {
  const item = pathOf(event).find((node) => matches(node, `${CONTROL},${HEADING},[part=brand]`));
  return item && isInRail(item) ? item : undefined;
}

/** Whether an item is the toggle or parent link of an open flyout, which has its label as a title. */
const hasOpenFlyout = (item: Element): boolean =>
  !!(hostOf(item)?.localName === 'ui-subnav' ? hostOf(item)! : item).closest('ui-subnav[open]');

/**
 * Shows the labels that a mini sidebar has no room for: beside an item under the pointer or with
 * keyboard focus, and at the top of a flyout.
 */
export function miniLabels(
  host: ReactiveElement,
  { sidebar, tooltip }: ShellView,
  isMini: () => boolean,
): void {
  let labelled: Element | undefined;
  /** An item whose label stays away until the pointer or focus has been elsewhere. */
  let dismissed: Element | undefined;
  const show = (item?: Element): void => {
    if (item === labelled || (item && item === dismissed)) return;
    labelled = item;
    host.requestUpdate();
  };

  effect(host, {
    when: isMini,
    start: (scope) => {
      let focused: Element | undefined;
      const onLeave = ({ relatedTarget }: PointerEvent): void => {
        if (relatedTarget === tooltip) return;
        if (dismissed !== focused) dismissed = undefined;
        show(focused);
      };
      scope.listen(sidebar, 'pointermove', (event: PointerEvent) => {
        if (event.pointerType === 'touch') return;
        const item = itemOf(event);
        if (dismissed !== item && dismissed !== focused) dismissed = undefined;
        if (item && item === dismissed) show();
        else show(item ?? focused);
      });
      scope.listen(sidebar, 'pointerleave', onLeave);
      scope.listen(tooltip, 'pointerleave', onLeave);
      const onFocus = (event: Event): void => {
        const item = itemOf(event);
        focused = item?.matches(':focus-visible') ? item : undefined;
        if (dismissed !== focused) dismissed = undefined;
        if (focused) show(focused);
      };
      scope.listen(sidebar, 'focusin', onFocus);
      scope.listen(sidebar, 'focusout', () => {
        if (labelled === focused) show();
        if (dismissed === focused) dismissed = undefined;
        focused = undefined;
      });
      // Focus events do not leave a shadow root that they move within.
      scope.listen(sidebar, 'keyup', (event: KeyboardEvent) => {
        if (itemOf(event) !== focused && event.key !== 'Escape') onFocus(event);
      });
      scope.capture(host.ownerDocument, 'keydown', ({ key }: KeyboardEvent) => {
        if (key !== 'Escape' || !labelled) return;
        dismissed = labelled;
        show();
      });

      const onToggle = (event: UiToggleEvent): void => {
        const group = event.composedPath()[0] as Element;
        if (group.localName !== 'ui-subnav' || !isInRail(group)) return;
        const head = descendants(group).find((node) => matches(node, CONTROL));
        if (event.detail.open && head) {
          sidebar.style.setProperty('--_flyout-title', `"${CSS.escape(labelOf(head))}"`);
        }
        host.requestUpdate();
      };
      scope.onStop(() => (labelled = undefined));
      // The event stays in its own tree, so each tree with a bar in it needs a listener.
      const heard = new WeakSet<Element>();
      return () => {
        for (const bar of descendants(sidebar)) {
          if (bar.localName !== 'ui-navbar' || heard.has(bar)) continue;
          heard.add(bar);
          scope.capture(bar, 'ui-toggle', onToggle);
        }
      };
    },
  });

  effect(host, {
    stage: 'overlay',
    when: () =>
      labelled && isShown(labelled) && !hasOpenFlyout(labelled) && !!labelOf(labelled) && labelled,
    start: (scope, anchor) => {
      const side = isRtl(sidebar) ? 'left' : 'right';
      const label = (): void => {
        tooltip.textContent = labelOf(anchor);
      };
      label();
      const position = float(scope, tooltip, {
        anchoring: () => ({
          anchor,
          side,
          alignFar: false,
          gap: GAP,
          margin: VIEWPORT_MARGIN,
          overhang: (tooltip.offsetHeight - (anchor as HTMLElement).offsetHeight) / 2,
        }),
        onLost: show,
      });
      return () => {
        label();
        position();
      };
    },
  });
}
