import type { PropertyDeclarations } from '@lit/reactive-element';
import { isLive, ROUNDING, setAttribute, setClasses, setName } from '../../core/dom.js';
import { whileConnected } from '../../core/effect.js';
import { NavgridElement, type PropertyValues } from '../../core/element.js';
import { isTabStop } from '../../core/focus.js';
import { watchFonts } from '../../core/fonts.js';
import { limitOf, warnOfLimit } from '../../core/limits.js';
import { watchSizes } from '../../core/resize.js';
import { setShadowStyles, sharedStyles } from '../../core/sheets.js';
import { descendants } from '../../core/tree.js';
import { readKeyword } from '../../core/values.js';
import styles from '../../generated/elements/breadcrumb/breadcrumb.css.js';
import menuStyles from '../../generated/menu/menu.css.js';
import { ChildrenController } from '../../menu/children.js';
import { mirrorClasses } from '../../menu/classes.js';
import { stopDisabledItems } from '../../menu/items.js';
import { rescueFocus } from '../../overlay/focus.js';
import { countToFold } from './fold.js';
import { followBar } from './follow.js';
import { stepStyles } from './page-styles.js';
import { readSteps, type Step } from './steps.js';
import { BreadcrumbView } from './view.js';

/**
 * The trail to the current page, on one line. When it does not fit, its middle goes under a button.
 *
 * @tag ui-breadcrumb
 *
 * @slot - The steps: links, and text for a step that has no page. Each may be in a wrapper, and all in an `<ol>` or `<ul>`.
 * @slot end - Steps after the trail that `for` gives, none of which is then current.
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
  /** @internal */
  static override properties: PropertyDeclarations = {
    htmlFor: { attribute: 'for' },
    label: { useDefault: true },
    moreLabel: { useDefault: true, attribute: 'more-label' },
    size: { useDefault: true },
    scheme: { useDefault: true },
  };

  /** The id of a `<ui-navbar>`. The trail to its current item follows the steps that are written. */
  htmlFor?: string;
  /** The landmark's name. */
  label = 'Breadcrumb';
  /** The name of the button that holds the steps that do not fit. */
  moreLabel = 'More';
  /** Type size. */
  size: 'md' | 'sm' | 'lg' = 'md';
  /** Light or dark colours. `auto` follows the page's `color-scheme`. */
  scheme: 'auto' | 'light' | 'dark' = 'auto';

  /** Another name for `htmlFor`, which frameworks set for the attribute `for`. */
  get for(): string | undefined {
    return this.htmlFor;
  }
  set for(id: string | undefined) {
    this.htmlFor = id;
  }

  readonly #view = new BreadcrumbView();
  readonly #trail = followBar(this);
  readonly #children = new ChildrenController(this, {
    frame: this.#view.nav,
    names: ['end'],
    show: (children) => this.#draw(readSteps(children, this.#trail())),
    onChange: () => this.requestUpdate(),
    onCurrentChange: () => this.requestUpdate(),
  });
  #steps: Step[] = [];
  #foldCount = 0;

  static {
    ChildrenController.hookInsertion(this.prototype);
  }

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
      stopDisabledItems(scope, this);
      const awaitFonts = watchFonts(scope, this, refresh);
      return () => {
        const children = this.#children.read();
        setPageStyles(stepStyles(this));
        this.#draw(readSteps(children, this.#trail()));
        // Steps under an open button cannot be measured without closing it.
        if (!this.#foldCount) this.#fold();
        watch([this.#view.nav, ...this.#view.boxes]);
        awaitFonts();
      };
    });
    rescueFocus(this, [this], () => {
      const stopIn = (box: Element): HTMLElement | undefined => descendants(box).find(isTabStop);
      return stopIn(this.#view.more) ?? stopIn(this.#view.nav);
    });
  }

  /** Draws steps, all in the line unless the same ones are under a button that is open. */
  #draw(steps: Step[]): void {
    const old = this.#steps;
    const isSame =
      steps.length === old.length && steps.every(({ key }, index) => key === old[index]!.key);
    if (!isSame || !this.#view.more.open) this.#foldCount = 0;
    this.#steps = steps;
    this.#view.draw(steps, this.#foldCount);
  }

  /** Measures the line, and draws it again with the steps that do not fit under the button. */
  #fold(): void {
    const view = this.#view;
    const isTooLong = this.#steps.length > limitOf('steps');
    setClasses(view.list, { wrapping: isTooLong });
    if (isTooLong) warnOfLimit(this.localName, 'steps');
    else {
      const { steps, button, room } = view.measure();
      this.#foldCount = countToFold(steps, button, room + ROUNDING);
    }
    if (this.#foldCount) view.draw(this.#steps, this.#foldCount);
    else view.more.open = false;
  }

  /** @internal */
  protected override createRenderRoot(): ShadowRoot {
    const root = this.attachShadow({ mode: 'open', slotAssignment: 'manual' });
    root.append(this.#view.nav);
    return root;
  }

  /** @internal */
  protected override update(changed: PropertyValues): void {
    if (isLive(this)) {
      const { nav, more } = this.#view;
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
