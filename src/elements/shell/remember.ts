import type { ReactiveElement } from '@lit/reactive-element';
import { effect, type Scope } from '../../core/effect.js';
import { onResume, readKey, storeFor } from '../../core/storage.js';
import { readOptions, SIDEBAR_MODES } from './options.js';
import type { Adjustable } from './state.js';
import type { Sides } from './toggling.js';
import { SIDES, type Side } from './view.js';

const MODES: Record<Side, readonly unknown[]> = {
  sidebar: SIDEBAR_MODES,
  aside: ['shown', 'hidden'],
};

/** CSS keeps any other number within the sidebar's bounds. */
const isWidth = (value: unknown): value is number => Number.isFinite(value) && Number(value) > 0;

/** For `remember`: gives the sides their stored modes and width before they are drawn, and stores each change. */
export function rememberSides(
  host: ReactiveElement & Record<Side, string> & { remember?: string },
  sides: Sides,
  { adjustments, adjust }: Adjustable,
): void {
  const start = (scope: Scope, key: string): (() => void) => {
    const store = storeFor(host, key);
    let storedWidth: unknown;
    const restore = (): void => {
      const stored = store.read();
      sides.noteMode();
      for (const side of SIDES) {
        if (MODES[side].includes(stored[side])) host[side] = stored[side] as string;
      }
      const width = isWidth(stored.width) ? stored.width : 'default';
      storedWidth = width;
      adjust({ width });
    };
    restore();
    onResume(scope, host, restore);
    let before = readOptions(host);
    return () => {
      const now = readOptions(host);
      for (const side of SIDES) {
        if (now[side] !== before[side]) store.update(() => ({ [side]: now[side] }));
      }
      before = now;
      const { width } = adjustments();
      if (width !== storedWidth)
        store.update(() => ({ width: isWidth(width) ? width : undefined }));
      storedWidth = width;
    };
  };
  effect(host, { stage: 'prepare', when: () => readKey(host), start });
}
