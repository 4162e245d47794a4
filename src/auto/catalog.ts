// Everything that the loader can fetch. A new element or feature is one line here.
import type { ReactiveElement } from '@lit/reactive-element';
import type { Need } from '../core/need.js';
import { need as arrangements } from '../elements/navbar/features/arrangements/need.js';
import { need as current } from '../elements/navbar/features/current/need.js';
import { need as drawer } from '../elements/navbar/features/drawer/need.js';
import { need as drilldown } from '../elements/navbar/features/drilldown/need.js';
import { need as filter } from '../elements/navbar/features/filter/need.js';
import { need as fromList } from '../elements/navbar/features/from-list/need.js';
import { need as iconsOnTop } from '../elements/navbar/features/icons-on-top/need.js';
import { need as menuKeep } from '../elements/navbar/features/menu-keep/need.js';
import { need as morph } from '../elements/navbar/features/morph/need.js';
import { need as overflow } from '../elements/navbar/features/overflow/need.js';
import { columnNeed } from '../elements/navbar/features/pinning/need.js';
import { need as remember } from '../elements/navbar/features/remember/need.js';
import { need as reveal } from '../elements/navbar/features/reveal/need.js';
import { need as search } from '../elements/navbar/features/search/need.js';
import { need as variants } from '../elements/navbar/features/variants/need.js';
import { need as viewAll } from '../elements/navbar/features/view-all/need.js';
import { need as megaTabs } from '../elements/subnav/features/mega-tabs/need.js';
import { need as visibility } from '../elements/navbar/features/visibility/need.js';
import { need as peek } from '../elements/shell/features/peek/need.js';
import { need as resizable } from '../elements/shell/features/resizable/need.js';

export type ElementClass = new () => ReactiveElement;

/** The elements that are not in the first file. */
export const ELEMENTS: Readonly<Record<string, () => Promise<ElementClass>>> = {
  'ui-breadcrumb': async () => (await import('../elements/breadcrumb/breadcrumb.js')).UiBreadcrumb,
  'ui-pagination': async () => (await import('../elements/pagination/pagination.js')).UiPagination,
  'ui-shell': async () => (await import('../elements/shell/shell.js')).UiShell,
};

/** The features of each element that has any. */
export const FEATURES: Readonly<Record<string, [Need, () => Promise<unknown>][]>> = {
  'ui-navbar': [
    [arrangements, () => import('../elements/navbar/features/arrangements/index.js')],
    [columnNeed, () => import('../elements/navbar/features/pinning/column.js')],
    [current, () => import('../elements/navbar/features/current/index.js')],
    [drawer, () => import('../elements/navbar/features/drawer/index.js')],
    [drilldown, () => import('../elements/navbar/features/drilldown/index.js')],
    [filter, () => import('../elements/navbar/features/filter/index.js')],
    [fromList, () => import('../elements/navbar/features/from-list/index.js')],
    [iconsOnTop, () => import('../elements/navbar/features/icons-on-top/index.js')],
    [menuKeep, () => import('../elements/navbar/features/menu-keep/index.js')],
    [morph, () => import('../elements/navbar/features/morph/index.js')],
    [overflow, () => import('../elements/navbar/features/overflow/index.js')],
    [remember, () => import('../elements/navbar/features/remember/index.js')],
    [reveal, () => import('../elements/navbar/features/reveal/index.js')],
    [search, () => import('../elements/navbar/features/search/index.js')],
    [variants, () => import('../elements/navbar/features/variants/index.js')],
    [viewAll, () => import('../elements/navbar/features/view-all/index.js')],
    [visibility, () => import('../elements/navbar/features/visibility/index.js')],
  ],
  'ui-shell': [
    [peek, () => import('../elements/shell/features/peek/index.js')],
    [resizable, () => import('../elements/shell/features/resizable/index.js')],
  ],
  'ui-subnav': [[megaTabs, () => import('../elements/subnav/features/mega-tabs/index.js')]],
};
