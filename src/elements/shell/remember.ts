import type { ReactiveElement } from '@lit/reactive-element';
import { effect, type Scope } from '../../core/effect.js';
import { onResume, readKey, storeFor } from '../../core/storage.js';
import { readOptions, SIDEBAR_MODES } from './options.js';
import type { Sides } from './toggling.js';
import { SIDES, type Side } from './view.js';

const MODES: Record<Side, readonly unknown[]> = {
  sidebar: SIDEBAR_MODES,
  aside: ['shown', 'hidden'],
};

/** For `remember`: gives the sides their stored modes before they are drawn, and stores each change. */
export function rememberSides(
  host: ReactiveElement & Record<Side, string> & { remember?: string },
  sides: Sides,
): void {
  const start = (scope: Scope, key: string): (() => void) => {
    const store = storeFor(host, key);
    const restore = (): void => {
      const stored = store.read();
      sides.noteMode();
      for (const side of SIDES) {
        if (MODES[side].includes(stored[side])) host[side] = stored[side] as string;
      }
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
    };
  };
  effect(host, { stage: 'prepare', when: () => readKey(host), start });
}
