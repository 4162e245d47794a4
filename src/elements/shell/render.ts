import { isKeyword } from '../../core/collapse.js';
import { setAttribute, setClasses, setName, setState, setText } from '../../core/dom.js';
import { setShadowStyles } from '../../core/sheets.js';
import { normalize } from '../../core/values.js';
import styles from '../../generated/elements/shell/shell.css.js';
import { contentOf, isEmpty } from './content.js';
import { renderLandmarks } from './landmarks.js';
import { sidebarModeOf, type State } from './state.js';
import { isVacant } from './vacant.js';
import { REGIONS, SIDES, type ShellView, type Side } from './view.js';

type Labels = Readonly<Record<`${Side | 'skip' | 'close'}Label`, string>>;

const isStickyBar = (node: Element): boolean =>
  node.localName === 'ui-navbar' &&
  normalize(Reflect.get(node, 'position') ?? node.getAttribute('position')) === 'sticky';

/** Printing does not collapse a shell, so a rule hides the sides where the paper has no room for them. */
const narrowPaper = ({ breakpoints }: State): string =>
  SIDES.filter((side) => !isKeyword(breakpoints[side]))
    .map((side) => `@media print and (width<${breakpoints[side]}){.${side}{display:none}}`)
    .join('');

/** navgrid.css reads the same property, so a script in the page's head can set it before this one runs. */
function renderWidth(sidebar: HTMLElement, { resizable, width }: State): void {
  setClasses(sidebar, { resizable });
  const value = typeof width === 'number' ? `${width}px` : width && 'initial';
  sidebar.style.setProperty('--navgrid-sidebar-width', value ?? '');
}

export function renderRegions(view: ShellView, state: State): void {
  const { frame, rail, page, middle, footer } = view;
  const { collapsed, drawer } = state;
  for (const name of REGIONS) {
    const region = view[name];
    const isSide = name === 'sidebar' || name === 'aside';
    const away = isSide && (collapsed[name] ? drawer !== name : state[name] === 'hidden');
    const fixed = state.fixed.includes(name) && !(isSide && collapsed[name]);
    region.hidden = away || isEmpty(region);
    // A sticky bar sticks within its parent's box, so a region that scrolls must not have one.
    const boxless = !isSide && !fixed && contentOf(region).some(isStickyBar);
    const vacant = isSide && !collapsed[name] && isVacant(region);
    setClasses(region, { fixed, boxless, vacant });
  }
  // Under the sides too, as the page's offset at the bottom holds for its whole width.
  const footerHolder = footer.matches('.fixed,.boxless') ? page : middle;
  if (footer.parentNode !== footerHolder) footerHolder.append(footer);

  const sidebarFirst = state.layout === 'sidebar-first';
  setClasses(frame, { 'sidebar-first': sidebarFirst });
  const afterRail = sidebarFirst ? page : middle;
  if (rail.nextSibling !== afterRail) afterRail.before(rail);
}

interface RenderOptions {
  readonly internals: ElementInternals;
  readonly view: ShellView;
  readonly state: State;
}

/** Brings the shadow tree in line with the shell's attributes and content. */
export function render(host: Element & Labels, { internals, view, state }: RenderOptions): void {
  const { skip, sidebar } = view;
  setShadowStyles(host.shadowRoot!, [styles, narrowPaper(state)]);
  renderRegions(view, state);
  renderWidth(sidebar, state);
  setText(skip, host.skipLabel || 'Skip to content');
  renderLandmarks(host, view);
  setName(view.close, host.closeLabel || 'Close');

  const mode = sidebarModeOf(state);
  setAttribute(sidebar, 'data-mode', mode);
  setState(internals, 'collapsed', state.collapsed.sidebar);
  setState(internals, 'compact', mode === 'compact');
  setState(internals, 'mini', mode === 'mini');
}
