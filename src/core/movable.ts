import { noteMove } from './effect.js';
import { NavgridElement } from './element.js';

/** An element whose open menus outlast `moveBefore()`, by which morphing keeps focus and scrolling. */
export class MovableElement extends NavgridElement {
  #root?: Node;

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
