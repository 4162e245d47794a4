// Once their elements are defined, the page stylesheet's rules for the bar and the grid match nothing.
// Yet whenever a media query flips, they have the browser restyle the whole page, which doubles the
// cost of a resize. No selector avoids that, so they are taken out.
import { isBrowser } from './define.js';
import { afterLoad } from './warn.js';

/** The condition that wraps them, in styles/_page.scss. */
const MARK = '--navgrid-waiting';

function retireFrom(sheet: CSSStyleSheet): boolean {
  try {
    const index = [...sheet.cssRules].findIndex(
      (rule) => rule instanceof CSSSupportsRule && rule.conditionText.includes(MARK),
    );
    if (index >= 0) sheet.deleteRule(index);
    return index >= 0;
  } catch {
    // A sheet from another origin cannot be read. It stays, and is only slower.
    return false;
  }
}

export function retirePageRules(): void {
  const retire = (): boolean => [...document.styleSheets].some(retireFrom);
  if (isBrowser() && !retire()) afterLoad(retire);
}
