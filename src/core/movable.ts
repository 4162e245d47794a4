import { noteMove } from './effect.js';
import { NavgridElement } from './element.js';
import { descendants } from './tree.js';

/** An element whose open menus outlast `moveBefore()`, by which morphing keeps focus and scrolling. */
export class MovableElement extends NavgridElement {
  #root?: Node;

  /** In Firefox 128, the menus inside lose their prototypes too, and are called before they know. */
  static #adoptInner(outer: Element): void {
    if (outer instanceof NavgridElement) return;
    for (const node of descendants(outer)) {
      if (#root in node) NavgridElement.prototype.adoptedCallback.call(node);
    }
  }

  /** @internal */
  override adoptedCallback(): void {
    MovableElement.#adoptInner(this);
    super.adoptedCallback();
  }

  /** @internal */
  override disconnectedCallback(): void {
    MovableElement.#adoptInner(this);
    super.disconnectedCallback();
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.#root = this.getRootNode();
  }

  /** @internal */
  connectedMoveCallback(): void {
    if (this.#root === this.getRootNode()) noteMove(this);
    else {
      // Its sheets are in the old root.
      this.disconnectedCallback();
      this.connectedCallback();
    }
  }
}
