// Once the three elements are defined, the grid's part of the page stylesheet can match nothing. Yet
// whenever a media query flips, browsers try all of it on every column, which doubles the cost of a
// resize. No selector avoids that, so the part is taken out.
import { afterLoad } from '../../core/warn.js';

/** The condition that wraps the part, in styles/elements/grid/_page.scss. */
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

const retire = (): boolean => [...document.styleSheets].some(retireFrom);

// A server has no document, or a stand-in without sheets.
if ((globalThis.document as Document | undefined)?.styleSheets && !retire()) afterLoad(retire);
