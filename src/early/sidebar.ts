// Gives a shell that is still waiting for its script the sides that `remember` has stored.
import type { Remembered } from '../core/storage.js';

type Shell = HTMLElement & Pick<Remembered, 'sidebar' | 'aside'>;

function restore(shell: Shell): void {
  const key = shell.getAttribute('remember')!.trim();
  const stored = JSON.parse(localStorage.getItem(`navgrid:${key}`)!) as Remembered & {
    version: unknown;
  };
  if (stored.version !== 1) return;
  for (const side of ['sidebar', 'aside'] as const) {
    if (!stored[side]) continue;
    // navgrid.css reads the attribute. The script finds the page's own value in the property.
    shell[side] ??= shell.getAttribute(side) ?? '';
    shell.setAttribute(side, stored[side] as string);
  }
  if ((stored.width as number) > 0) {
    shell.style.setProperty('--navgrid-sidebar-width', `${stored.width as number}px`);
  }
}

/** Does so as the parser writes each shell, which is before it is painted. */
export function restoreSides(): void {
  const observer = new MutationObserver(() => {
    try {
      document.querySelectorAll<Shell>('ui-shell[remember]:not(:defined)').forEach(restore);
    } catch {
      // Nothing is stored, or it cannot be read.
    }
  });
  observer.observe(document, { childList: true, subtree: true });
  addEventListener('load', () => observer.disconnect());
}
