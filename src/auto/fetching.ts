import type { PropertyValues } from '@lit/reactive-element';
import type { ElementClass } from './catalog.js';
import { fetchFeatures } from './files.js';

/** Gives a class whose elements fetch the features that they ask for, and count them as an update. */
export const withFetching = (tag: string, base: ElementClass): ElementClass =>
  class extends base {
    protected override update(changed: PropertyValues): void {
      void fetchFeatures(tag, this);
      super.update(changed);
    }

    protected override async getUpdateComplete(): Promise<boolean> {
      const isComplete = await super.getUpdateComplete();
      const coming = fetchFeatures(tag, this);
      if (!coming.length) return isComplete;
      await Promise.all(coming);
      return this.getUpdateComplete();
    }
  };
