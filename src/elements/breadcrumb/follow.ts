// The trail to a bar's current item, for `for`.
import type { ReactiveElement } from '@lit/reactive-element';
import { watchContent } from '../../core/content.js';
import { effect, type Scope } from '../../core/effect.js';
import { matches } from '../../core/native.js';
import { ancestors, contains, descendants, rootOf } from '../../core/tree.js';
import { afterLoad, warnValue } from '../../core/warn.js';
import { CONTROL } from '../../generated/children.js';
import { isGroup } from '../../menu/groups.js';
import { isCurrent } from '../../menu/items.js';
import { groupLabelOf, parentLinkOf, wordsOf } from '../../menu/label.js';

/** A step that the breadcrumb draws itself. */
export interface TrailStep {
  readonly text: string;
  /** The bar's link that it stands for. */
  readonly link?: Element | null;
}

const ATTRIBUTES = ['aria-current', 'aria-label', 'href', 'label', 'slot'];

function trailIn(bar: Element): { steps: TrailStep[]; groups: Element[] } {
  const item = descendants(bar).findLast(
    (node) => isCurrent(node) && matches(node, CONTROL) && !matches(node, '[part]'),
  );
  if (!item) return { steps: [], groups: [] };
  const groups = ancestors(item)
    .filter((box) => contains(bar, box) && isGroup(box))
    .reverse();
  const steps = [
    ...groups.map((group) => ({ text: groupLabelOf(group), link: parentLinkOf(group) })),
    { text: wordsOf(item, '.nv-badge') || (item.ariaLabel ?? ''), link: item },
  ];
  return { steps: steps.filter(({ text }) => text), groups };
}

/** Updates the host whenever the trail may have changed. Returns a function that gives the trail. */
export function followBar(
  host: ReactiveElement & { htmlFor?: string | number },
): () => TrailStep[] {
  const refresh = (): void => host.requestUpdate();
  const id = (): string => String(host.htmlFor ?? '').trim();
  const find = (): Element | undefined =>
    [rootOf(host), host.ownerDocument]
      .map((root) => root.getElementById(id()))
      .find((node) => node?.localName === 'ui-navbar') ?? undefined;
  let bar: Element | undefined;
  let steps: TrailStep[] = [];

  // The bar may come later, or be replaced as a page is swapped.
  const awaitBar = (scope: Scope): void => {
    const observer = new MutationObserver(() => find() === bar || refresh());
    for (const root of new Set([rootOf(host), host.ownerDocument])) {
      observer.observe(root, { subtree: true, childList: true, attributeFilter: ['id'] });
    }
    let running = true;
    afterLoad(() =>
      requestAnimationFrame(() => {
        if (running && !find())
          warnValue(host, { attribute: 'for', value: id(), accepted: 'the id of a <ui-navbar>' });
      }),
    );
    scope.onStop(() => {
      running = false;
      observer.disconnect();
    });
  };
  effect(host, { stage: 'prepare', when: id, start: awaitBar });

  const watchBar = (scope: Scope, found: Element): (() => void) => {
    // A label that is set as a property shows only in the subnav's own tree.
    const labels = new MutationObserver(refresh);
    bar = found;
    watchContent(scope, found, { attributes: ATTRIBUTES, onChange: refresh });
    scope.onStop(() => {
      [bar, steps] = [undefined, []];
      labels.disconnect();
    });
    // A bar that is upgraded later shows its children only once it has given them their slots.
    void customElements.whenDefined('ui-navbar').then(refresh);
    return () => {
      const trail = trailIn(found);
      steps = trail.steps;
      labels.disconnect();
      for (const { shadowRoot } of trail.groups) {
        if (shadowRoot) labels.observe(shadowRoot, { subtree: true, childList: true });
      }
    };
  };
  effect(host, { stage: 'prepare', when: () => !!id() && find(), start: watchBar });
  return () => steps;
}
