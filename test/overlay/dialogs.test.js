// A dialog or popover that is written among the items is as it would be in a plain <nav>.
import { box, click, expect, loadPage, until } from '../helpers/index.js';
import { openPlace, PLACES } from './places.js';

const WORDS = 'Your visit has timed out, so sign in again to go on with the order. '.repeat(3);
const STYLE = 'style="max-width: 300px; font: 16px/20px sans-serif"';
const POPUPS = {
  dialog: `<button id="b" class="nv-stay" onclick="it.showModal()">Sign in</button><dialog id="it" ${STYLE}>${WORDS}</dialog>`,
  popover: `<button id="b" popovertarget="it">Help</button><div id="it" popover ${STYLE}>${WORDS}</div>`,
};

/** Its middle, its size, and whether its text runs over. */
async function layoutIn(page) {
  const popup = page.getElementById('it');
  await click(page.getElementById('b'));
  await until(() => popup.checkVisibility(), 'it to show');
  const { x, y, width, height } = box(popup);
  const fromMiddle = x + width / 2 - page.documentElement.getBoundingClientRect().width / 2;
  return [
    Math.abs(fromMiddle) < 10,
    ...[y, width, height].map(Math.round),
    popup.scrollWidth > popup.clientWidth,
  ];
}

for (const [kind, markup] of Object.entries(POPUPS)) {
  describe(`a ${kind} is placed, and wraps its text, as in a plain nav`, () => {
    const layoutOf = async (body) => {
      const { frame, document } = await loadPage(
        `<script type="module" src="/src/all.ts"></script><body style="margin: 0">${body}`,
      );
      const layout = await layoutIn(document);
      frame.remove();
      return layout;
    };
    const plain = () => layoutOf(`<nav>${markup}</nav>`);

    for (const inside of [markup, `<div slot="actions">${markup}</div>`]) {
      it(`in a bar's ${inside === markup ? 'items' : 'actions'}`, async () => {
        expect(await layoutOf(`<ui-navbar justify="fill">${inside}</ui-navbar>`)).to.eql(
          await plain(),
        );
      });
    }
    for (const name of PLACES.filter((place) => place !== 'More')) {
      it(`in the ${name}`, async () => {
        const expected = await plain();
        expect(await layoutIn((await openPlace(name, markup)).document)).to.eql(expected);
      });
    }
  });
}
