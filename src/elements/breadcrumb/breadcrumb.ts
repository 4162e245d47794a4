import { watchContent } from '../../core/content.js';
import { isLive, setAttribute, setName } from '../../core/dom.js';
import { whileConnected } from '../../core/effect.js';
import { NavgridElement, property, type PropertyValues } from '../../core/element.js';
import { native } from '../../core/native.js';
import { watchSizes } from '../../core/resize.js';
import { setShadowStyles, sharedStyles } from '../../core/sheets.js';
import { readKeyword } from '../../core/values.js';
import styles from '../../generated/elements/breadcrumb/breadcrumb.css.js';
import menuStyles from '../../generated/menu/menu.css.js';
import { mirrorClasses } from '../../menu/classes.js';
import { stylesForChildren } from '../../menu/item-styles.js';
import { stopDisabledItems } from '../../menu/items.js';
import { toggleAbove } from '../../menu/toggle.js';
import { rescueFocus } from '../../overlay/focus.js';
import { followBar } from './follow.js';
import { Steps } from './steps.js';

const ATTRIBUTES = ['aria-current', 'class', 'hidden', 'href'];

/**
 * The trail to the current page, on one line. When it does not fit, its middle goes under a button.
 *
 * @tag ui-breadcrumb
 *
 * @slot - The steps: links, and text for a step that has no page.
 *
 * @csspart more - The button that holds the steps that do not fit.
 *
 * @cssprop [--nv-breadcrumb-separator='/'] - A CSS string that stands between the steps. It is never read aloud.
 * @cssprop --nv-font-size - Type size. By default the page's, scaled by `size`.
 * @cssprop --nv-item-color - Text of a link.
 * @cssprop --nv-item-bg - Background of a link.
 * @cssprop --nv-item-hover-color - Text of a link under the pointer.
 * @cssprop --nv-item-hover-bg - Background of a link under the pointer.
 * @cssprop --nv-item-active-color - Text of the current step.
 * @cssprop --nv-item-active-bg - Background of the current step.
 * @cssprop --nv-item-font-size - Type size of a step.
 * @cssprop --nv-item-line-height - Line height of a step.
 * @cssprop [--nv-item-padding-x=0.375em] - Padding at the sides of a step.
 * @cssprop [--nv-item-padding-y=0.25em] - Padding above and below a step.
 * @cssprop [--nv-item-margin=0] - Margin of a step.
 */
export class UiBreadcrumb extends NavgridElement {
  /** The id of a `<ui-navbar>`. The trail to its current item follows the steps that are written. */
  @property({ attribute: 'for' }) htmlFor?: string;
  /** The landmark's name. */
  @property({ useDefault: true }) label = 'Breadcrumb';
  /** The name of the button that holds the steps that do not fit. */
  @property({ useDefault: true, attribute: 'more-label' }) moreLabel = 'More';
  /** Type size. */
  @property({ useDefault: true }) size: 'md' | 'sm' | 'lg' = 'md';
  /** Light or dark colours. `auto` follows the page's `color-scheme`. */
  @property({ useDefault: true }) scheme: 'auto' | 'light' | 'dark' = 'auto';

  /** Another name for `htmlFor`, which frameworks set for the attribute `for`. */
  get for(): string | undefined {
    return this.htmlFor;
  }
  set for(id: string | undefined) {
    this.htmlFor = id;
  }

  readonly #steps = new Steps();
  readonly #trail = followBar(this);

  constructor() {
    super();
    // One that was set before the upgrade would hide the accessor.
    if (Object.hasOwn(this, 'for')) {
      const id = this.for;
      delete (this as { for?: string }).for;
      this.for = id;
    }
    mirrorClasses(this, this.attachInternals());
    const refresh = (): void => this.requestUpdate();
    whileConnected(this, (scope) => {
      const setPageStyles = sharedStyles();
      const watch = watchSizes(scope, refresh, true);
      scope.onStop(() => setPageStyles([]));
      watchContent(scope, this, { attributes: ATTRIBUTES, onChange: refresh });
      stopDisabledItems(scope, this);
      scope.listen(native(this.ownerDocument, 'fonts'), 'loadingdone', refresh);
      return () => {
        setPageStyles(stylesForChildren(this));
        this.#steps.show(this, this.#trail());
        watch(this.#steps.boxes());
      };
    });
    rescueFocus(this, [this], (hidden) => toggleAbove(hidden) ?? this.#firstLink());
  }

  #firstLink(): HTMLElement | undefined {
    return this.querySelector('a') ?? undefined;
  }

  /** @internal */
  protected override createRenderRoot(): ShadowRoot {
    const root = this.attachShadow({ mode: 'open', slotAssignment: 'manual' });
    root.append(this.#steps.nav);
    return root;
  }

  /** @internal */
  protected override update(changed: PropertyValues): void {
    if (isLive(this)) {
      const { nav, more } = this.#steps;
      setShadowStyles(this.shadowRoot!, [menuStyles, styles]);
      setName(nav, this.label || 'Breadcrumb');
      more.toggleLabel = this.moreLabel || 'More';
      setAttribute(nav, 'data-size', readKeyword(this, 'size', ['md', 'sm', 'lg']));
      const scheme = readKeyword(this, 'scheme', ['auto', 'light', 'dark']);
      setAttribute(nav, 'data-scheme', scheme);
    }
    super.update(changed);
  }
}
