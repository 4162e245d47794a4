// The panel as a list beside the chosen tab's content.
import { element } from '../../../../core/dom.js';
import { createScope, type Scope } from '../../../../core/effect.js';
import { watchSizes } from '../../../../core/resize.js';
import { adopt } from '../../../../core/sheets.js';
import styles from '../../../../generated/elements/subnav/features/mega-tabs/panel.css.js';
import type { Subnav } from '../registry.js';

export function layOutPanel(scope: Scope, { host, view: { panel } }: Subnav): () => void {
  // It draws the line beside the list, and props the panel up. A `min-height` on the panel itself
  // would win over the `max-height` that keeps it in the viewport.
  const rule = panel.appendChild(element('div', 'rule'));
  panel.classList.add('tabs');
  scope.onStop(adopt(host.shadowRoot!, styles));
  const [whileOpen, stopWatching] = createScope();
  scope.onStop(() => {
    stopWatching();
    rule.remove();
    panel.classList.remove('tabs');
  });

  const holdHeight = (): void => {
    const { paddingTop, paddingBottom } = getComputedStyle(panel);
    const height = panel.clientHeight - parseFloat(paddingTop) - parseFloat(paddingBottom);
    if (height > (parseFloat(rule.style.minHeight) || 0)) rule.style.minHeight = `${height}px`;
  };
  let wasOpen = false;
  return () => {
    if (host.open === wasOpen) return;
    wasOpen = host.open;
    stopWatching();
    if (!host.open) return;
    rule.style.minHeight = '';
    watchSizes(whileOpen, holdHeight)([panel]);
  };
}
