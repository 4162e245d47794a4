// Lit's base package alone: importing it through `lit` would add 3 kB of templating to every bundle.
import {
  ReactiveElement,
  type PropertyDeclaration,
  type PropertyValues,
} from '@lit/reactive-element';
import { isOn, normalize } from './values.js';
import { warnValue } from './warn.js';

export type { PropertyValues, ReactiveController } from '@lit/reactive-element';

/** The converter of a boolean attribute, which is false when written `="false"`. */
export const flag = { fromAttribute: isOn };

/** A property's options. Those of a boolean may name the attribute that does the same at a breakpoint. */
export interface Declaration extends PropertyDeclaration {
  instead?: string;
}

/** Warns of text such as `reverse="lg"`, which turns a boolean attribute on at every width. */
function checkFlag(host: Element, value: unknown, declaration: Declaration): void {
  const { attribute, instead } = declaration as { attribute: string; instead?: string };
  const text = typeof value === 'string' ? value : host.getAttribute(attribute);
  if (['', 'true', 'false', attribute].includes(normalize(text))) return;
  const advice = instead ? `. Breakpoints: use ${instead}` : '';
  warnValue(host, { attribute, value: text, accepted: `no value, true, false${advice}` });
}

/** What every navgrid element has in common. */
export class NavgridElement extends ReactiveElement {
  readonly #prototype = Object.getPrototypeOf(this) as object;

  /** @internal Firefox 128 gives an element that moves to another document a plain prototype. */
  adoptedCallback(): void {
    Object.setPrototypeOf(this, this.#prototype);
  }

  /** @internal */
  override disconnectedCallback(): void {
    // In such a move, this is the first callback.
    Object.setPrototypeOf(this, this.#prototype);
    super.disconnectedCallback();
  }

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
      const declaration = elementProperties.get(name);
      if (declaration?.type !== Boolean || values[name] === false) continue;
      checkFlag(this, values[name], { attribute: name as string, ...declaration });
      values[name] = isOn(values[name]);
    }
  }
}
