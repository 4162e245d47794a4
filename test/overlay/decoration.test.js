// Other libraries that put boxes up on the page, and have nothing to do with a menu.
import {
  activeElement,
  box,
  click,
  expect,
  hover,
  isOnTop,
  isShown,
  loadPage,
  part,
  pixels,
  press,
  settled,
  until,
} from '../helpers/index.js';
import { openPlace, tagsFor } from './places.js';

const CONTENT = `<div style="width: 200px"><button id="opener" onclick="window.celebrate?.()">Like</button></div>
  <a id="link" href="#chosen">One</a>
  <div><div id="patch" style="width: 200px; height: 40px; background: lime"></div></div>`;

const ABOVE_SLIDES = '<style>body > :first-child { position: relative; z-index: 1 }</style>';

const cornerOf = (node) => ({ x: box(node).right - 4, y: box(node).bottom - 4 });

async function expectWhole({ $, settled }) {
  await settled();
  expect((await pixels())(cornerOf($('#patch')))).to.eql([0, 255, 0]);
  expect(isOnTop($('#link')), 'the link on top').to.equal(true);
}

async function expectLinkToWork({ $, window, closed }) {
  await click($('#link'));
  await closed();
  expect(window.location.hash).to.equal('#chosen');
}

for (const name of ['panel', 'drawer', "shell's drawer"]) {
  describe(`the ${name} stays whole, and its link works,`, () => {
    it("over Swiper's slideshow", async () => {
      const place = await openPlace(name, CONTENT, ABOVE_SLIDES + tagsFor('swiper'));
      for (const use of [() => hover(place.$('#link')), () => click(place.$('#opener'))]) {
        await use();
        await place.window.nextSlide();
        await expectWhole(place);
      }
      await expectLinkToWork(place);
    });

    it('under confetti that its button sets off', async () => {
      const place = await openPlace(name, CONTENT, tagsFor('confetti'));
      await click(place.$('#opener'));
      await until(() => place.$('canvas'), 'the confetti');
      await expectWhole(place);
      await expectLinkToWork(place);
    });

    it("under Mouse Follower's cursor", async () => {
      const place = await openPlace(name, CONTENT, tagsFor('mouse-follower'));
      await click(place.$('#opener'));
      await hover(place.$('#link'), { steps: 5 });
      await until(() => place.$('.mf-cursor.-text'), 'the cursor to grow');
      await expectWhole(place);
      await expectLinkToWork(place);
    });
  });
}

describe("CookieConsent's banner, which comes unasked,", () => {
  async function withBanner(name) {
    const place = await openPlace(name, CONTENT, tagsFor('cookie-consent'));
    await click(place.$('#opener'));
    (await until(() => place.window.askConsent))();
    const accept = await until(() => place.$('[data-role=all]'), 'the banner');
    await until(() => isShown(accept) && isOnTop(accept), 'the banner on top');
    await place.settled();
    return { ...place, accept };
  }

  for (const name of ['panel', 'drawer']) {
    it(`can be answered over the ${name}, which stays`, async () => {
      const place = await withBanner(name);
      await expectWhole(place);
      await click(place.accept);
      await until(() => place.choices() && !isShown(place.accept), 'the banner to go');
      expect(place.isOpen()).to.equal(true);
      await until(
        () =>
          isShown(activeElement(place.document)) &&
          activeElement(place.document) !== place.document.body,
        'focus on something that shows',
      );
      await expectLinkToWork(place);
    });

    it(`takes no more than one Escape from the ${name}`, async () => {
      const place = await withBanner(name);
      await press('Escape', 'Escape');
      await place.closed();
    });
  }
});

describe('the shop recipe, over a slideshow and with a custom cursor,', () => {
  for (const [width, what] of [
    [800, 'its mega panel'],
    [400, 'its drawer'],
  ]) {
    it(`keeps ${what} whole, and follows the link that is clicked`, async () => {
      const { document, window } = await loadPage('/demo/recipes/shop.html', { width });
      const tags = tagsFor('swiper') + tagsFor('mouse-follower');
      document.body.append(document.createRange().createContextualFragment(tags));
      await until(() => window.nextSlide && window.cursor, 'the libraries');
      const [bar, shop] = ['ui-navbar', 'ui-subnav'].map((tag) => document.querySelector(tag));
      expect(bar.collapsed).to.equal(width === 400);
      for (const menu of bar.collapsed ? [bar, shop] : [shop]) {
        await click(part(menu, 'toggle'));
        await settled(document);
      }

      const links = [...shop.querySelectorAll('a')].slice(0, 5);
      const colorsBefore = await pixels();
      await hover(links[0], { steps: 5 });
      for (let slide = 0; slide < 2; slide++) {
        await window.nextSlide();
        await settled(document);
        expect(links.filter(isOnTop).length, 'links on top').to.equal(links.length);
        expect((await pixels())(cornerOf(links[3]))).to.eql(colorsBefore(cornerOf(links[3])));
      }
      await hover(links[1], { steps: 3 });
      await click(links[1]);
      await until(() => !shop.open && !bar.open, 'the menu to close');
      expect(window.location.hash).to.equal('#/bowls');
    });
  }
});
