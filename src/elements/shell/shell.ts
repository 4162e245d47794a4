import type { PropertyDeclarations } from '@lit/reactive-element';
import { collapseAnnouncer, watchBreakpoint } from '../../core/collapse.js';
import { isLive } from '../../core/dom.js';
import { flag, type PropertyValues } from '../../core/element.js';
import { afterInsertion } from '../../core/insertion.js';
import { useFeatures } from '../../core/features.js';
import { MovableElement } from '../../core/movable.js';
import { keepDialogsShown } from '../../overlay/dialogs.js';
import { rescueFocus } from '../../overlay/focus.js';
import { drawer } from './drawer.js';
import type { Shell } from './features/registry.js';
import { fixedRegions } from './fixed.js';
import { followContent } from './follow.js';
import { miniLabels } from './labels.js';
import { readOptions } from './options.js';
import { trimOverhang } from './overhang.js';
import { rememberSides } from './remember.js';
import { render, renderRegions } from './render.js';
import { adaptSideMenus } from './side-menus.js';
import { focusableMain, skipLink } from './skip.js';
import {
  deriveState,
  sidebarModeOf,
  type Adjustable,
  type Adjustments,
  type State,
} from './state.js';
import { showToggleStates, toggleButtons } from './toggle-buttons.js';
import { toggleSides } from './toggling.js';
import { followVacancy } from './vacant.js';
import { createView, SIDES } from './view.js';
import { scrollWideContent } from './wide-content.js';

/** Any string, without swallowing the keywords beside it in an editor's suggestions. */
type Other = string & {};

/**
 * An application layout, as tall as the viewport, with a skip link and landmarks. On narrow screens
 * its sidebar and aside are drawers.
 *
 * @tag ui-shell
 *
 * @slot - The main content.
 * @slot header - The band across the top, usually a `<ui-navbar>`.
 * @slot sidebar - The column at the start, usually a `<ui-navbar vertical>`.
 * @slot aside - The column at the end.
 * @slot footer - The band under the main content.
 *
 * @csspart header - The box around the `header` slot.
 * @csspart sidebar - The box around the `sidebar` slot.
 * @csspart main - The box around the default slot.
 * @csspart aside - The box around the `aside` slot.
 * @csspart footer - The box around the `footer` slot.
 * @csspart skip - The skip link.
 * @csspart drawer - The dialog that holds the sidebar or the aside below the breakpoint.
 * @csspart close - The close button of a drawer.
 * @csspart tooltip - The label beside an item of a mini sidebar.
 * @csspart resizer - The handle of a `resizable` sidebar.
 *
 * @cssstate collapsed - The sidebar is a drawer, and so is an aside with no breakpoint of its own.
 * @cssstate compact - The sidebar is drawn compact.
 * @cssstate mini - The sidebar is drawn as icons only.
 * @cssstate peeking - A mini sidebar with `peek` is drawn in full, over the content.
 *
 * @fires {UiShellToggleEvent} ui-beforetoggle - The user is about to show or hide the sidebar or the aside. Cancelable.
 * @fires {UiShellToggleEvent} ui-toggle - A drawer has opened or closed, or a side has been shown or folded away above the breakpoint.
 * @fires {UiCollapseEvent} ui-collapse - `collapsed` has changed.
 * @fires {UiResizeEvent} ui-resize - The user has resized the sidebar, to `detail.width` pixels.
 *
 * @cssprop [--nv-sidebar-width=200px] - Width of the full sidebar.
 * @cssprop [--nv-sidebar-min-width=10rem] - Least width of a `resizable` sidebar.
 * @cssprop [--nv-sidebar-max-width=30rem] - Greatest width of a `resizable` sidebar.
 * @cssprop [--nv-sidebar-compact-width=150px] - Width of the compact sidebar.
 * @cssprop [--nv-sidebar-mini-width=50px] - Width of the mini sidebar.
 * @cssprop [--nv-aside-width=250px] - Width of the aside.
 * @cssprop --nv-bg - Background of the header, sidebar, aside and footer.
 * @cssprop --nv-text-color - Colour of their text. By default derived from the background.
 * @cssprop --nv-border-color - Colour of the lines between regions.
 * @cssprop [--nv-zindex=1020] - Layer of a fixed header or footer.
 * @cssprop [--nv-drawer-width=20rem] - Width of a drawer. Under a root of less than 16px, the default follows the text.
 * @cssprop --nv-backdrop - Background behind a drawer.
 */
export class UiShell extends MovableElement {
  /** @internal */
  static override properties: PropertyDeclarations = {
    sidebar: { useDefault: true },
    aside: { useDefault: true },
    layout: { useDefault: true },
    toggleTo: { useDefault: true, attribute: 'toggle-to' },
    remember: {},
    fixed: {},
    breakpoint: { useDefault: true },
    asideBreakpoint: { attribute: 'aside-breakpoint' },
    resizable: { type: Boolean, converter: flag },
    peek: { type: Boolean, converter: flag },
    sidebarOpen: { type: Boolean, converter: flag, attribute: 'sidebar-open', reflect: true },
    asideOpen: { type: Boolean, converter: flag, attribute: 'aside-open', reflect: true },
    skipLabel: { useDefault: true, attribute: 'skip-label' },
    sidebarLabel: { useDefault: true, attribute: 'sidebar-label' },
    asideLabel: { useDefault: true, attribute: 'aside-label' },
    closeLabel: { useDefault: true, attribute: 'close-label' },
    resizeLabel: { useDefault: true, attribute: 'resize-label' },
  };

  /** How the sidebar is drawn above the breakpoint. `mini` shows icons only, and subnavs fly out. */
  sidebar: 'full' | 'compact' | 'mini' | 'hidden' = 'full';
  /** Whether the aside is shown above the breakpoint. */
  aside: 'shown' | 'hidden' = 'shown';
  /** `sidebar-first`: the sidebar is full height, with the header beside it. */
  layout: 'header-first' | 'sidebar-first' = 'header-first';
  /** What a sidebar toggle switches to above the breakpoint. */
  toggleTo: 'hidden' | 'mini' | 'compact' = 'hidden';
  /** A key under which the `sidebar`, `aside` and width that the user chose survive page loads. */
  remember?: string;
  /** A list of the regions that stay while the content scrolls: `header`, `sidebar`, `aside`, `footer`. */
  fixed?: string;
  /** When the sidebar and the aside are drawers: below a breakpoint's name or a length; `always`; `never`. */
  breakpoint: 'always' | 'never' | Other | number = 'lg';
  /** When the aside is a drawer, if not at `breakpoint`. It takes the same values. */
  asideBreakpoint?: 'always' | 'never' | Other | number;
  /** Gives a full sidebar a handle by which the user sets its width. */
  resizable = false;
  /** A mini sidebar widens over the content while the pointer rests on it or the keyboard is in it. */
  peek = false;
  /** Whether the sidebar's drawer is open. Written back as an attribute; expanding clears it. */
  sidebarOpen = false;
  /** Whether the aside's drawer is open. Written back as an attribute; expanding clears it. */
  asideOpen = false;
  /** The text of the skip link. */
  skipLabel = 'Skip to content';
  /** The name of the sidebar's drawer and landmark. */
  sidebarLabel = 'Sidebar';
  /** The name of the aside's drawer and landmark. */
  asideLabel = 'Details';
  /** The name of a drawer's close button. */
  closeLabel = 'Close';
  /** The name of a `resizable` sidebar's handle. */
  resizeLabel = 'Resize sidebar';

  /** Whether the sidebar is a drawer. The aside is one with it, unless it has `aside-breakpoint`. */
  get collapsed(): boolean {
    return this.#state.collapsed.sidebar;
  }

  readonly #view = createView();
  readonly #internals = this.attachInternals();
  #state: State = { ...readOptions(this), collapsed: { sidebar: false, aside: false } };
  #adjustments: Adjustments = {};
  readonly #announceCollapse = collapseAnnouncer(this);

  static {
    // An empty region is hidden, so that its first child could not take focus.
    afterInsertion(this.prototype, (shell) => {
      if (shell.hasUpdated && isLive(shell)) renderRegions(shell.#view, shell.#state);
    });
  }

  constructor() {
    super();
    const view = this.#view;
    const state = (): State => this.#state;
    const adjustable: Adjustable = {
      adjustments: () => this.#adjustments,
      adjust: (changes) => {
        this.#adjustments = { ...this.#adjustments, ...changes };
        this.requestUpdate();
      },
    };
    const sides = toggleSides(this, state);
    const lastToggle = toggleButtons(this, sides);
    showToggleStates(this, view, sides);
    rememberSides(this, sides, adjustable);
    drawer(this, view, { state, sides });
    for (const side of SIDES) {
      watchBreakpoint(
        this,
        () => state().breakpoints[side],
        () => this.requestUpdate(),
      );
    }
    followVacancy(this, view);
    followContent(this, view, scrollWideContent(this, view.main));
    adaptSideMenus(this, view, state);
    fixedRegions(this, { internals: this.#internals, view, fixed: () => state().fixed });
    trimOverhang(this, view);
    miniLabels(this, view, () => sidebarModeOf(state()) === 'mini');
    skipLink(this, view);
    const fallback = (): HTMLElement => lastToggle() ?? focusableMain(view);
    rescueFocus(this, [view.dialog, view.rail, view.aside], fallback);
    for (const side of [view.sidebar, view.aside])
      keepDialogsShown(this, side, { isClosed: () => !!side.hidden, fallback });
    useFeatures<Shell>('ui-shell', {
      host: this,
      internals: this.#internals,
      view,
      state,
      adjust: adjustable.adjust,
    });
  }

  /** @internal */
  protected override createRenderRoot(): ShadowRoot {
    const root = this.attachShadow({ mode: 'open' });
    root.append(this.#view.frame);
    return root;
  }

  /** @internal */
  protected override update(changed: PropertyValues): void {
    if (isLive(this)) {
      this.#state = { ...deriveState(this, this.#view, changed), ...this.#adjustments };
      render(this, { internals: this.#internals, view: this.#view, state: this.#state });
    }
    super.update(changed);
  }

  /** @internal */
  protected override updated(): void {
    this.#announceCollapse();
  }
}
