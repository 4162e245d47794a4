// What the Orca screen reader says, key by key. `TRANSCRIPT=1` prints all of it.
import assert from 'node:assert/strict';
import { after, before, describe, test } from 'node:test';
import { serve } from '../../tools/serve.js';
import { BROWSERS, openDesktop } from './desktop.js';
import { PAGES, pageWith } from './pages.js';

const NOT_THE_PAGE = /^(?!.*(Behind|Text of the page|Cover|Start|End push))./;

/** In Firefox, Orca also speaks of the button that has closed. That must not be its last word. */
const expanded = (name) => new RegExp(`${name} expanded(?!.*collapsed$)`);

/**
 * For each page, the keys that are pressed from the button before it, and what each must say. `l` is
 * Orca's key for the next list. Orca 43 does not speak `aria-current`, on any page.
 */
const WALKS = {
  bar: [
    ['l', /List with 3 items.*Docs link/],
    ['Tab', /Products collapsed/],
    ['Return', /expanded/],
    ['Tab', /Anvils link/],
    ['Escape', /collapsed/],
    ['Return', /expanded/],
    ['Tab', /Anvils link/],
    ['Tab', /Rockets collapsed/],
    ['Tab', /Pricing link/],
  ],
  more: [
    ['Tab', /Docs link/],
    ['Tab', /More collapsed/],
    ['Return', /expanded/],
    ['Tab', /Documentation link/],
    ['Escape', /collapsed/],
  ],
  tabs: [
    ['Tab', /Shop collapsed/],
    ['Return', /expanded/],
    ['Tab', expanded('Beds')],
    ['Tab', /Single link/],
    ['Tab', expanded('Lamps')],
    ['Up', expanded('Beds')],
    ['Down', expanded('Lamps')],
    ['Return', /Floor link/],
    ['Escape', /collapsed/],
  ],
  drawer: [
    ['Tab', /navigation Main Menu collapsed/],
    ['Return', /Menu/],
    ['Tab', /Docs link/],
    ['Tab', /Products collapsed/],
    ['Return', /Products/],
    ['Tab', /Anvils link/],
    ['Escape', /Products collapsed/],
    ['Escape', /Menu collapsed/],
  ],
  guest: [
    ['Tab', /Menu collapsed/],
    ['Return', /Menu/],
    ['Tab', /Save/],
    ['Return', /Fine push button/],
    // What is said as the library removes its dialog is the library's.
    ['Return', /return/],
    ['Tab', /Close push button/],
  ],
  // Down reads the next line, and `h` goes to the next heading.
  'used drawer': [
    ['Tab', /Menu collapsed/],
    ['Return', /Menu/],
    ['Tab', /Dark mode/],
    ['Return', /return/],
    ['Tab', /Docs link/],
    ['Down', NOT_THE_PAGE],
    ['Down', NOT_THE_PAGE],
    ['h', /No more headings/],
    ['ctrl+End', NOT_THE_PAGE],
    ['ctrl+Home', NOT_THE_PAGE],
  ],
  shell: [
    ['Tab', /Skip to content link/],
    ['Tab', /Sidebar expanded/],
    ['Return', /collapsed/],
    ['Return', /expanded/],
    ['Tab', /Docs link/],
  ],
  handle: [
    ['Tab', /Skip to content link/],
    ['Tab', /Docs link/],
    ['Tab', /Resize sidebar.*200/],
    ['Right', /216/],
    ['End', /480/],
  ],
  filter: [
    ['Tab', /Filter/],
    ['i', /Filter: 2/],
    ['l', /Filter: 1/],
    ['x', /No matches/],
    ['BackSpace', /Filter: 1/],
    ['Down', /Anvils link/],
  ],
  breadcrumb: [
    ['l', /List with 3 items Home link\. Docs link\. Grid link/],
    ['Tab', /Docs link/],
  ],
  pagination: [
    ['Tab', /navigation Pagination Page 1/],
    ['Tab', /Page 2/],
    ['Tab', /Next/],
    ['Return', /Page 2/],
  ],
};

let server;
before(async () => {
  const routes = Object.entries(PAGES).map(([name, body]) => [`/${name}`, pageWith(body)]);
  server = await serve({ routes: Object.fromEntries(routes) });
});
after(() => server.close());

for (const browser of process.env.BROWSERS?.split(',') ?? Object.keys(BROWSERS)) {
  describe(`Orca reads, in ${browser},`, () => {
    let desktop;
    before(async () => (desktop = await openDesktop(browser)));
    after(() => desktop?.close());

    for (const [name, walk] of Object.entries(WALKS)) {
      test(`the ${name}`, async (t) => {
        const { page } = desktop;
        desktop.forget();
        await page.goto(`${server.url}/${name}`);
        await desktop.hear();
        // A button covers the page until it is clicked, which brings focus out of the toolbar.
        await desktop.clickMiddle();
        await page.waitForSelector('button:focus');
        await desktop.press('Tab', /Start/);
        for (const [key, expected] of walk) {
          const speech = await desktop.press(key, expected);
          if (process.env.TRANSCRIPT) t.diagnostic(`${key}: ${speech}`);
          assert.match(speech, expected);
        }
      });
    }
  });
}
