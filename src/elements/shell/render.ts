import { setAttribute, setClasses, setState, windowOf } from '../../core/dom.js';
import type { PropertyValues } from '../../core/element.js';
import { setShadowStyles } from '../../core/sheets.js';
import { normalize } from '../../core/values.js';
import styles from '../../generated/elements/shell/shell.css.js';
import { contentOf, isEmpty } from './content.js';
import { renderLandmarks } from './landmarks.js';
import { sidebarModeOf, type Layout } from './layout.js';
import { readOptions } from './options.js';
import { REGIONS, SIDES } from './view.js';

const isStickyBar = (node: Element): boolean =>
  node.localName === 'ui-navbar' &&
  normalize(Reflect.get(node, 'position') ?? node.getAttribute('position')) === 'sticky';

/** Decides which drawer is open, and clears the request for one that cannot be. */
function chooseDrawer(layout: Layout, changed: PropertyValues): void {
  const { host, collapsed } = layout;
  if (host.sidebarOpen && host.asideOpen) {
    host[changed.has('sidebarOpen') ? 'asideOpen' : 'sidebarOpen'] = false;
  }
  layout.drawer = undefined;
  for (const side of SIDES) {
    if (!host[`${side}Open`]) continue;
    if (collapsed && !isEmpty(layout[side])) layout.drawer = side;
    // Its content may yet be parsed.
    else if (!collapsed || host.ownerDocument.readyState !== 'loading') host[`${side}Open`] = false;
  }
}

function renderRegions(layout: Layout): void {
  const { options, collapsed, drawer, frame, middle, footer } = layout;
  for (const name of REGIONS) {
    const region = layout[name];
    const isSide = name === 'sidebar' || name === 'aside';
    const away = isSide && (collapsed ? drawer !== name : options[name] === 'hidden');
    const fixed = options.fixed.includes(name) && !(isSide && collapsed);
    region.hidden = away || isEmpty(region);
    // A sticky bar sticks within its parent's box, so a region that scrolls must not have one.
    const boxless = !isSide && !fixed && contentOf(region).some(isStickyBar);
    setClasses(region, { fixed, boxless });
  }
  // Under the sides too, as the page's offset at the bottom holds for its whole width.
  const footerHolder = footer.matches('.fixed,.boxless') ? frame : middle;
  if (footer.parentNode !== footerHolder) footerHolder.append(footer);
}

/** Brings the shadow tree in line with the shell's attributes and content. */
export function render(layout: Layout, changed: PropertyValues): void {
  const { host, internals, skip, sidebar } = layout;
  const options = (layout.options = readOptions(host));
  layout.collapsed = windowOf(host).matchMedia(options.query).matches;
  if (options.sidebar !== 'hidden') layout.lastShownMode = options.sidebar;
  chooseDrawer(layout, changed);

  setShadowStyles(host.shadowRoot!, [styles]);
  renderRegions(layout);
  const skipLabel = host.skipLabel || 'Skip to content';
  if (skip.text !== skipLabel) skip.text = skipLabel;
  renderLandmarks(layout);
  setAttribute(layout.close, 'aria-label', host.closeLabel || 'Close');

  const mode = sidebarModeOf(layout);
  setAttribute(sidebar, 'data-mode', mode);
  setState(internals, 'collapsed', layout.collapsed);
  setState(internals, 'compact', mode === 'compact');
  setState(internals, 'mini', mode === 'mini');
}
