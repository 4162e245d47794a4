// Once their elements are defined, the page stylesheet's rules for the bar and the grid match nothing.
// Yet whenever a media query flips, they have the browser restyle the whole page, which doubles the
// cost of a resize. No selector avoids that, so they are switched off.
import { isBrowser } from './define.js';
import { afterLoad } from './warn.js';

/** The media type, which no device has, in the query that wraps them in styles/_page.scss. */
const MARK = 'navgrid-drawn';

/** Switches the rules on or off, and says whether the page has them. */
export function switchPageRules(on: boolean): boolean {
  return [...document.styleSheets].some((sheet) => {
    try {
      const wrapper = ([...sheet.cssRules] as Partial<CSSMediaRule>[]).find(({ conditionText }) =>
        conditionText?.endsWith(MARK),
      );
      const query = on ? `not ${MARK}` : MARK;
      // Any write has the browser try the sheet's rules on the whole page.
      if (wrapper && wrapper.conditionText !== query) wrapper.media!.mediaText = query;
      return wrapper;
    } catch {
      // A sheet from another origin cannot be read. It stays, and is only slower.
      return false;
    }
  });
}

export function retirePageRules(): void {
  if (isBrowser() && !switchPageRules(false)) afterLoad(() => switchPageRules(false));
}
