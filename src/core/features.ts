// How a feature joins an element, which knows none by name.
import type { ReactiveElement } from '@lit/reactive-element';
import { whileConnected } from './effect.js';
import { shared } from './shared.js';
import { atStage } from './stages.js';

/** What an element hands to its features. */
interface Handle {
  readonly host: ReactiveElement;
}

const features = shared('tag-features', new Map<string, [string, (handle: never) => void]>());
const connected = shared('hosts', new Map<ReactiveElement, string>());

export const hasFeature = (name: string): boolean => features.has(name);

/** Gives a feature to each element with a tag, those that exist too. Of two with one name, the first stays. */
export function addFeatureTo(tag: string, name: string, start: (handle: never) => void): void {
  if (features.has(name)) return;
  features.set(name, [tag, start]);
  for (const [host, ownTag] of connected) if (ownTag === tag) host.requestUpdate();
}

/** Starts each of a tag's features on an element, at its first update after the feature has been added. */
export function useFeatures<Own extends Handle>(tag: string, handle: Own): void {
  const { host } = handle;
  let seen = 0;
  atStage(host, 'start', () => {
    for (const [forTag, start] of [...features.values()].slice(seen)) {
      if (forTag === tag) start(handle as never);
    }
    seen = features.size;
  });
  whileConnected(host, (scope) => {
    connected.set(host, tag);
    scope.onStop(() => connected.delete(host));
  });
}
