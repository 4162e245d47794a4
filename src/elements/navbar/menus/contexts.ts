import { contexts, menus, provide, type MenuContext } from '../../../menu/context.js';
import type { OpeningName } from '../../../menu/openings.js';
import type { Options } from '../options.js';
import type { NavbarView } from '../view/view.js';

/** Has the subnavs in a bar wait until it has decided how it is laid out. */
export function reserveContexts(host: Element, { bar, menu }: NavbarView): void {
  menus.add(host);
  for (const holder of [host, bar, menu]) contexts.set(holder, null);
}

export interface BarMode {
  readonly collapsed: boolean;
  /** How subnavs open where the items are in a column. */
  readonly inColumn: OpeningName;
}

interface ProvideContextsOptions {
  readonly options: Options;
  readonly mode: BarMode;
  readonly onLabelChange: () => void;
}

/** Sets how the subnavs in a bar open. */
export function provideContexts(
  owner: Element,
  { bar, menu }: NavbarView,
  {
    options: { edge, trigger, closeDelay, multiple, vertical },
    mode: { collapsed, inColumn },
    onLabelChange,
  }: ProvideContextsOptions,
): void {
  const opens = edge === 'top' ? 'below' : 'above';
  const context: MenuContext = { opens, trigger, closeDelay, multiple, owner, bar, onLabelChange };
  // The brand and the actions are outside the menu, so their subnavs always float.
  provide(bar, context);
  provide(menu, collapsed || vertical ? { ...context, opens: inColumn } : context);
}
