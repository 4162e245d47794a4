import type { PropertyDeclarations } from '@lit/reactive-element';
import { element, setName, setText } from '../../core/dom.js';
import { whileConnected, type Scope } from '../../core/effect.js';
import { flag, NavgridElement } from '../../core/element.js';
import { emitCancelable } from '../../core/events.js';
import { native } from '../../core/native.js';
import { watchSizes } from '../../core/resize.js';
import { setShadowStyles, sharedStyles } from '../../core/sheets.js';
import { ancestors, isWrapper, rootOf } from '../../core/tree.js';
import { normalize, readKeyword } from '../../core/values.js';
import colors from '../../generated/core/colors.css.js';
import styles from '../../generated/elements/pagination/pagination.css.js';
import menu from '../../generated/menu/menu.css.js';
import {
  fillIn,
  numeric,
  readFirstHref,
  readHref,
  readLabel,
  readNumberFormat,
  readPage,
  readPageLabel,
  readPages,
  readSiblings,
} from './read.js';
import { Row } from './row.js';

/** `ui-page`: the page that the user asks for. */
export type UiPageEvent = CustomEvent<{ page: number }>;

const withoutFragment = (address: string): string => address.split('#')[0]!;

/**
 * Links or buttons to the pages of a long list: as many as its width holds.
 *
 * @tag ui-pagination
 *
 * @fires {UiPageEvent} ui-page - The user chose another page, `detail.page`. Cancelling stops the link, and leaves `page` as it is.
 *
 * @csspart previous - The link or button to the previous page.
 * @csspart next - The link or button to the next page.
 * @csspart page - Each numbered link or button.
 * @csspart current - The current page's, which is also a `page`.
 * @csspart gap - The mark for pages that are left out.
 *
 * @cssprop --nv-bg - Background of the row. Transparent, unless `scheme` is set.
 * @cssprop --nv-primary-color - Accent of the current page.
 * @cssprop --nv-text-color - Colour of the gaps.
 * @cssprop --nv-font-size - Type size, which the controls' size follows.
 * @cssprop --nv-line-height - Line height.
 * @cssprop --nv-base-radius - Corner radius.
 * @cssprop --nv-focus-color - Colour of the focus ring.
 * @cssprop --nv-item-color - Text of a control.
 * @cssprop --nv-item-bg - Background of a control.
 * @cssprop --nv-item-hover-color - Text of a control under the pointer.
 * @cssprop --nv-item-hover-bg - Background of a control under the pointer.
 * @cssprop --nv-item-active-color - Text of the current page.
 * @cssprop --nv-item-active-bg - Background of the current page.
 * @cssprop --nv-item-font-size - Type size of a control.
 * @cssprop --nv-item-line-height - Line height of a control.
 * @cssprop --nv-item-padding-x - Padding at the sides of a control.
 * @cssprop --nv-item-padding-y - Padding above and below a control's text.
 * @cssprop --nv-item-margin - Margin around a control.
 */
export class UiPagination extends NavgridElement {
  /** @internal */
  static override properties: PropertyDeclarations = {
    pages: numeric,
    page: numeric,
    siblings: numeric,
    href: {},
    firstHref: { attribute: 'first-href' },
    openEnded: { type: Boolean, converter: flag, attribute: 'open-ended' },
    simple: { type: Boolean, converter: flag },
    label: { useDefault: true },
    previousLabel: { useDefault: true, attribute: 'previous-label' },
    nextLabel: { useDefault: true, attribute: 'next-label' },
    pageLabel: { useDefault: true, attribute: 'page-label' },
    size: { useDefault: true },
    scheme: { useDefault: true },
    justify: { useDefault: true },
  };

  /** How many pages there are. With none, or one that is current, nothing is shown. */
  pages = 0;

  /** The current page, from 1. One that is out of range shows as the nearest, with a warning. */
  page = 1;

  /** The address of every page, with `{page}` for its number. Without it, the controls are buttons. */
  href?: string;

  /** The address of page 1, where it differs from what `href` gives. */
  firstHref?: string;

  /** The most numbers on each side of the current page. By default, as many as fit. */
  siblings?: number;

  /** More pages may follow `pages`, which is the last one known and may be left out. */
  openEnded = false;

  /** Shows Previous and Next only. */
  simple = false;

  /** The landmark's name. */
  label = 'Pagination';

  /** The text and name of the control that goes back a page. */
  previousLabel = 'Previous';

  /** The text and name of the control that goes on a page. */
  nextLabel = 'Next';

  /** The name of a numbered control, with `{page}` for its number. */
  pageLabel = 'Page {page}';

  /** Height and type size. */
  size: 'md' | 'sm' | 'lg' = 'md';

  /** Light or dark colours. `auto` follows the page's `color-scheme`. */
  scheme: 'auto' | 'light' | 'dark' = 'auto';

  /** Where the controls sit when there is room to spare. */
  justify: 'start' | 'center' | 'end' | 'fill' = 'start';

  readonly #row = new Row();
  /** Says which page a button has led to, as nothing else that a screen reader is on changes. */
  readonly #status = Object.assign(element('span', 'status'), { role: 'status' });
  readonly #nav = element('nav', '', this.#row.node, this.#status);
  /** The page that the user last chose with a button. */
  #chosen?: number;
  /** The page that choosing again would not change. None while `page` is past the end. */
  #currentPage?: number;
  /** Pending while the browser has yet to follow a clicked link. */
  #following?: Promise<void>;

  constructor() {
    super();
    whileConnected(this, (scope) => this.#start(scope));
  }

  /** @internal */
  protected override scheduleUpdate(): void | Promise<unknown> {
    // A listener that sets `page` would otherwise change Next's address under the click.
    return this.#following?.then(() => super.scheduleUpdate()) ?? super.scheduleUpdate();
  }

  #start(scope: Scope): () => void {
    const root = this.shadowRoot!;
    if (!this.#nav.parentNode) root.append(this.#nav);
    scope.listen(this.#nav, 'click', (event: MouseEvent) => this.#onClick(event));

    const languages = new MutationObserver(() => this.requestUpdate());
    scope.onStop(() => languages.disconnect());
    const setPageStyles = sharedStyles();
    scope.onStop(() => setPageStyles([]));
    const watch = watchSizes(scope, () => this.#row.draw(), true);

    return () => {
      const around = ancestors(this);
      for (const tree of new Set([this, ...around].map(rootOf))) {
        languages.observe(tree, { subtree: true, attributeFilter: ['lang'] });
      }
      setShadowStyles(root, [menu, styles]);
      setPageStyles([[this.ownerDocument, colors]]);
      this.#draw();
      // Where the element shrinks to fit, only its parent's size shows that there is more room.
      const parent = around.find((node) => !isWrapper(node)) ?? this;
      watch(this.#nav.hidden ? [] : [this.#nav, parent, ...this.#row.steps]);
    };
  }

  #draw(): void {
    const { openEnded } = this;
    const known = readPages(this, this.pages);
    const page = readPage(this, this.page, openEnded ? Infinity : known);
    const pages = openEnded ? Math.max(known, page) : known;
    // A list that has shrunk under the page must leave a way back, even to its only page.
    const isPastEnd = !openEnded && Math.floor(Number(normalize(this.page))) > pages;
    const content = {
      pages,
      isPastEnd,
      openEnded,
      page,
      siblings: readSiblings(this, this.siblings),
      href: readHref(this, this.href),
      firstHref: readFirstHref(this, this.firstHref),
      simple: this.simple,
      previousLabel: readLabel(this.previousLabel, 'Previous'),
      nextLabel: readLabel(this.nextLabel, 'Next'),
      pageLabel: readPageLabel(this, this.pageLabel, 'Page {page}'),
      numbers: readNumberFormat(this),
    };
    const nav = this.#nav;
    this.#currentPage = isPastEnd ? undefined : content.page;
    nav.hidden = !openEnded && pages < (isPastEnd ? 1 : 2);
    nav.className = [
      readKeyword(this, 'size', ['md', 'sm', 'lg']),
      readKeyword(this, 'scheme', ['auto', 'light', 'dark']),
      readKeyword(this, 'justify', ['start', 'center', 'end', 'fill']),
    ].join(' ');
    setName(nav, readLabel(this.label, 'Pagination'));
    if (!nav.hidden) this.#row.draw(content);
    const name = fillIn(content.pageLabel, content.numbers.format(content.page));
    setText(this.#status, content.page === this.#chosen ? name : '');
  }

  #onClick(event: MouseEvent): void {
    const control = (event.target as Element).closest<HTMLAnchorElement>('.item');
    const page = control && this.#row.destinationOf(control);
    if (!page || event.defaultPrevented) return;
    const isLink = control.localName === 'a';
    // These open the link somewhere else, and this page stays as it is.
    if (isLink && (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey)) return;

    if (!isLink) this.#chosen = page;
    if (page === this.#currentPage || !emitCancelable(this, 'ui-page', { page })) {
      event.preventDefault();
      return;
    }
    if (isLink) {
      this.#following = new Promise((resolve) => setTimeout(resolve)).then(() => {
        this.#following = undefined;
      });
    }
    // A document that is being left keeps its number, which is right if Back restores it.
    const stays =
      !isLink ||
      (control.href.includes('#') &&
        withoutFragment(control.href) === withoutFragment(native(this.ownerDocument, 'URL')));
    if (stays) this.page = page;
  }
}
