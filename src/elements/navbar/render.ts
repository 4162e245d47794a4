import { setAttribute, setClasses, setState } from '../../core/dom.js';
import { provide, type MenuContext } from '../../menu/context.js';
import { adapters } from './adapters.js';
import type { Bar } from './bar.js';
import { layOut } from './collapse.js';
import { renderMore } from './overflow/more.js';
import { KEYWORD_NAMES, readOptions } from './options.js';
import { applyStyles } from './styles.js';

function provideContexts({ host, bar, menu, options, collapsed, refresh, internals }: Bar): void {
  const context: MenuContext = {
    opens: options.edge === 'top' ? 'below' : 'above',
    trigger: options.trigger,
    closeDelay: options.closeDelay,
    multiple: host.multiple,
    owner: host,
    bar,
    onLabelChange: refresh,
  };
  const stacked = collapsed || host.vertical;
  const fliesOut = adapters.get(host)?.(internals) || host.flyout;
  const opensStacked = fliesOut && !collapsed ? 'beside' : 'in-place';
  // The brand and the actions are outside the menu, so their subnavs always float.
  provide(bar, context);
  provide(menu, stacked ? { ...context, opens: opensStacked } : context);
}

/** Brings the shadow tree in line with the bar's attributes, and lays it out. */
export function render(bar: Bar): void {
  const { host, internals } = bar;
  const { vertical, rounded } = host;
  const options = (bar.options = readOptions(host));
  bar.stale = false;

  for (const name of KEYWORD_NAMES) setAttribute(bar.bar, `data-${name}`, options[name]);
  setClasses(bar.bar, { vertical, rounded, contained: options.container !== undefined });
  setAttribute(bar.bar, 'aria-label', host.label || 'Main');
  setAttribute(bar.toggle, 'aria-label', host.toggleLabel || 'Menu');
  setAttribute(bar.dialog, 'aria-label', host.toggleLabel || 'Menu');
  setAttribute(bar.close, 'aria-label', host.closeLabel || 'Close');
  renderMore(bar);
  applyStyles(bar);
  layOut(bar);

  setState(internals, 'collapsed', bar.collapsed);
  setState(internals, '_pinned-side', vertical && !bar.collapsed && options.position !== 'static');
  provideContexts(bar);
}
