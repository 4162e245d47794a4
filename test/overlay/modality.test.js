// A drawer stops being modal once, and keeps the page out of reach all the same.
import {
  activeElement,
  box,
  click,
  devtools,
  expect,
  hover,
  isOnTop,
  pixels,
  press,
  type,
  until,
  withDevtools,
  withLibraries,
} from '../helpers/index.js';
import { FAR_CORNER, MODAL_PLACES, openPlace, tagsFor } from './places.js';

const button = (script = '') => `<div><button id="opener" onclick="${script}">Use</button></div>`;
const LINKS = '<a id="link" href="#1">One</a><a href="#2">Two</a>';
const SUGGESTIONS = `<div id="words" role="listbox" hidden style="position: fixed; top: 200px; left: 20px; padding: 20px; background: white">First</div>`;

const isHidden = (node) => {
  for (; node; node = node.assignedSlot ?? node.parentElement ?? node.getRootNode().host) {
    if (node.ariaHidden === 'true') return true;
  }
  return false;
};

describe('a drawer', () => {
  for (const name of MODAL_PLACES) {
    it(`(${name}) keeps the page from the pointer, Tab and screen readers after a control is used`, async () => {
      const place = await openPlace(
        name,
        button() + LINKS,
        '<div><p id="text">Text</p><p id="news" role="status"></p></div><p id="own" aria-hidden="false">Own</p>',
      );
      const { $, document } = place;
      await hover($('#link'));
      await press('Tab');
      expect(place.isNativeModal(), 'modal before any use').to.equal(true);
      const markup = () =>
        [$('main'), $('#text').parentNode, $('#own')].map((node) => node.outerHTML);
      const before = markup();

      await click($('#opener'));
      expect([place.isNativeModal(), place.guardsPage()]).to.eql([false, true]);
      expect(['#behind', '#text', '#own', '#news', '#link'].map((id) => isHidden($(id)))).to.eql([
        true,
        true,
        true,
        false,
        false,
      ]);
      expect(isOnTop($('#behind'))).to.equal(false);
      const late = document.body.appendChild(
        Object.assign(document.createElement('p'), { textContent: 'Late' }),
      );
      await until(() => isHidden(late), 'a new box to be hidden');
      for (const key of ['Tab', 'Shift+Tab']) {
        for (let count = 0; count < 5; count++) {
          await press(key);
          expect(activeElement(document).id).not.to.equal('behind');
        }
      }
      $('#link').focus();
      $('#behind').focus();
      await until(() => activeElement(document) === $('#link'), 'focus to come back');

      await press('Escape');
      await place.closed();
      await place.settled();
      expect(markup()).to.eql(before);
      expect(isHidden(place.toggle)).to.equal(false);
    });
  }

  it('never calls showModal() again, however many guests come and go', async () => {
    const place = await openPlace(
      'drawer',
      `<div><input id="q" oninput="words.hidden = value.length % 2 === 0"></div>`,
      SUGGESTIONS,
    );
    const { $, window } = place;
    let calls = 0;
    window.HTMLDialogElement.prototype.showModal = () => calls++;
    await click($('#q'));
    for (const letter of 'abcd') {
      await type(letter);
      await until(
        () => place.guardsPage() === $('#words').hidden,
        'the drawer to follow its guest',
      );
      expect(isHidden($('#words')) && !$('#words').hidden, 'a hidden guest').to.equal(false);
    }
    expect([calls, $('#q').value, activeElement(place.document).id]).to.eql([0, 'abcd', 'q']);
  });

  withDevtools.it('has a composed word typed once while suggestions come and go', async () => {
    const place = await openPlace(
      'drawer',
      `<div><input id="q" oninput="words.hidden = value.length % 2 === 0"></div>`,
      SUGGESTIONS,
    );
    await click(place.$('#q'));
    for (const text of ['に', 'にほ', 'にほん', '日本']) {
      await devtools('Input.imeSetComposition', {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
      });
      await until(
        () => place.guardsPage() === place.$('#words').hidden,
        'the drawer to follow its guest',
      );
    }
    expect(place.$('#q').value).to.equal('日本');
  });

  it('leaves a toast that it shows open, and above it', async () => {
    const toast =
      '<div id="toast" popover role="status" style="margin: 200px 20px; padding: 20px; background: lime"></div>';
    const place = await openPlace('drawer', button('toast.showPopover()'), toast);
    await click(place.$('#opener'));
    await place.settled();
    const { x, y } = box(place.$('#toast'));
    expect((await pixels())({ x: x + 10, y: y + 10 })).to.eql([0, 255, 0]);
  });

  it('takes none of the many boxes that it hides for a guest', async () => {
    const card = (_, n) =>
      `<div style="position: absolute; z-index: 50; top: 300px; left: ${n * 8}px; padding: 20px; background: red"></div>`;
    const place = await openPlace('drawer', button(), Array.from({ length: 90 }, card).join(''));
    await click(place.$('#opener'));
    await place.settled();
    expect([
      place.guardsPage(),
      [...place.document.querySelectorAll('body > div')].some(isOnTop),
    ]).to.eql([true, false]);
  });

  it('still closes by its backdrop', async () => {
    const place = await openPlace('drawer', button());
    await click(place.$('#opener'));
    await click(FAR_CORNER);
    await place.closed();
  });

  it('leaves in view a page whose styles hide whatever has aria-hidden', async () => {
    const place = await openPlace(
      'drawer',
      button(),
      '<style>[aria-hidden=true] { display: none }</style>',
    );
    await click(place.$('#opener'));
    expect(box(place.$('main')).height).to.equal(2000);
  });

  withLibraries.it(
    "leaves nothing hidden when it closes before a library's dialog, which hides the page too",
    async () => {
      const place = await openPlace(
        'drawer',
        '<div><button id="opener">Ask</button></div>',
        tagsFor('sweetalert'),
      );
      const { $ } = place;
      await click($('#opener'));
      await until(() => $('.swal2-confirm') && isOnTop($('.swal2-confirm')), 'the dialog');
      place.close();
      await place.settled();
      expect(isHidden($('#behind')), 'hidden for the dialog').to.equal(true);
      await click($('.swal2-confirm'));
      await until(() => !$('.swal2-container') && !$('[aria-hidden]'), 'the page to be readable');
    },
  );
});
