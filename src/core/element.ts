// Lit's base package alone: importing it through `lit` would add 3 kB of templating to every bundle.
import { ReactiveElement, type PropertyValues } from '@lit/reactive-element';
import { isOn } from './values.js';

export { property } from '@lit/reactive-element/decorators/property.js';
export type { PropertyValues, ReactiveController } from '@lit/reactive-element';

/** The converter of a boolean attribute, which is false when written `="false"`. */
export const flag = { fromAttribute: isOn };

/** What every navgrid element has in common. */
export class NavgridElement extends ReactiveElement {
  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    // A move can change the root, the document and the parent that an element depends on.
    this.requestUpdate();
  }

  /** @internal */
  protected override willUpdate(changed: PropertyValues): void {
    // Frameworks hand over `vertical=""` and `open="false"` as string properties.
    const { elementProperties } = this.constructor as typeof ReactiveElement;
    const values = this as Record<PropertyKey, unknown>;
    for (const name of changed.keys()) {
      if (elementProperties.get(name)?.type === Boolean) values[name] = isOn(values[name]);
    }
  }
}
