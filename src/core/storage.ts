// What `remember` stores. docs/side-menus.md describes the format, which later releases must read.
import { windowOf } from './dom.js';
import type { Scope } from './effect.js';
import { warnValue } from './warn.js';

const VERSION = 1;

/** A side menu and a shell may share a key, so each leaves the other's fields as they are. */
export interface Remembered {
  /** Whether each group is open, by `#id` or by `/its/path/of/labels`. */
  groups?: Record<string, unknown>;
  scroll?: unknown;
  link?: unknown;
  sidebar?: unknown;
  aside?: unknown;
  width?: unknown;
}

export interface Store {
  readonly read: () => Remembered;
  /** Changes some fields of what is stored now, which another tab may have written. */
  readonly update: (change: (stored: Remembered) => Remembered) => void;
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  !!value && typeof value === 'object' && !Array.isArray(value);

/** The entry for a key. Storage that is denied, full or unreadable holds nothing and keeps nothing. */
export function storeFor(host: Element, key: string): Store {
  const name = `navgrid:${key}`;
  const entry = (): Record<string, unknown> => {
    try {
      const stored: unknown = JSON.parse(windowOf(host).localStorage.getItem(name)!);
      return isRecord(stored) ? stored : {};
    } catch {
      return {};
    }
  };
  const read = (): Remembered => {
    const stored = entry();
    if (stored.version !== VERSION) return {};
    return { ...stored, groups: isRecord(stored.groups) ? stored.groups : undefined };
  };
  return {
    read,
    update(change) {
      const { version } = entry();
      if (typeof version === 'number' && version > VERSION) return;
      // The user may never come to a page that is prerendered.
      if ((host.ownerDocument as { prerendering?: unknown }).prerendering === true) return;
      const stored = read();
      try {
        const text = JSON.stringify({ version: VERSION, ...stored, ...change(stored) });
        windowOf(host).localStorage.setItem(name, text);
      } catch {
        // The menu works the same, and starts afresh next time.
      }
    },
  };
}

/** Calls back when the page comes from the back-forward cache or from prerendering, out of date. */
export function onResume(scope: Scope, host: Element, restore: () => void): void {
  scope.listen(windowOf(host), 'pageshow', ({ persisted }: PageTransitionEvent) => {
    if (persisted) restore();
  });
  scope.listen(host.ownerDocument, 'prerenderingchange', restore);
}

/** Reads the `remember` attribute. */
export function readKey(host: Element & { remember?: unknown }): string {
  const written = host.remember ?? false;
  const key = typeof written === 'boolean' ? '' : String(written).trim();
  if (!key && written !== false)
    warnValue(host, { attribute: 'remember', value: key, accepted: 'a key of your choice' });
  return key;
}
