import '../../src/all.js';
import { $, link, links, mountBar, openByClick, toggleOf } from '../elements/navbar/fixtures.js';
import {
  activeElement,
  addStyles,
  box,
  click,
  devtools,
  expect,
  expectAccessible,
  mount,
  part,
  settled,
  setViewport,
  takeWarnings,
  isShown,
  withDevtools,
} from '../helpers/index.js';

/** How many entries each list has, as the browser tells a screen reader. */
async function counts() {
  await settled();
  const { nodes } = await devtools('Accessibility.getFullAXTree');
  const byId = new Map(nodes.map((node) => [node.nodeId, node]));
  const listsIn = (node) => {
    const children = (node.childIds ?? []).map((id) => byId.get(id)).filter(Boolean);
    const inner = children.flatMap(listsIn);
    return !node.ignored && node.role.value === 'list' ? [entriesIn(children), ...inner] : inner;
  };
  const entriesIn = (children) =>
    children.reduce(
      (sum, node) =>
        sum +
        (node.ignored
          ? entriesIn(node.childIds.map((id) => byId.get(id)))
          : Number(node.role.value === 'listitem')),
      0,
    );
  return listsIn(nodes[0]);
}

const group = (content, attributes = '') =>
  `<ui-subnav id="group" label="Group" ${attributes}>${content}</ui-subnav>`;

withDevtools.describe('a screen reader counts', () => {
  it('the items, those at the end, and those of an open panel', async () => {
    await mountBar('', links(2) + group(links(4)) + link('Login', 'slot="end"'));
    expect(await counts()).to.eql([3, 1]);
    await openByClick('group');
    expect(await counts()).to.eql([3, 4, 1]);
    await expectAccessible();
  });

  it('no divider, heading, content or hidden item, and a one-button form', async () => {
    await addStyles('.gone { display: none }');
    await mountBar(
      'vertical',
      `<h3>Top</h3>${link('One')}<hr><h3>Next</h3>Text<input aria-label="Find">${link('Off', 'hidden')}
      ${link('Away', 'class="gone"')}<div style="display: contents">${link('Two')}</div>
      <form><button>Sign out</button></form><p>Foot</p>`,
    );
    expect(await counts()).to.eql([3]);
    await expectAccessible();
    $('off').hidden = false;
    $('away').className = '';
    expect(await counts()).to.eql([5]);
  });

  it('what the page shows at this width', async () => {
    await addStyles('@media (width < 700px) { #one { display: none } }');
    await mountBar('breakpoint="never"', link('One') + links(2));
    expect(await counts()).to.eql([3]);
    await setViewport(600);
    expect(await counts()).to.eql([2]);
  });

  it('the items in the row, and those under More', async () => {
    const bar = await mountBar('overflow="more"', links(20));
    const inRow = [...bar.children].filter(isShown).length;
    await click(part(bar, 'more'));
    expect(await counts()).to.eql([inRow, 20 - inRow]);
    await expectAccessible();
  });

  it('the items of a drawer, and of one level of its drilldown', async () => {
    await mountBar('breakpoint="always" menu="drawer" drilldown', links(2) + group(links(5)));
    await openByClick('bar');
    expect(await counts()).to.eql([3]);
    await openByClick('group');
    expect(await counts()).to.eql([5]);
    await expectAccessible();
  });

  it('nothing where one wrapper holds several items', async () => {
    await mountBar('', `${link('One')}<div style="display: contents">${links(3)}</div>`);
    expect(await counts()).to.eql([]);
  });

  it('the page that a button of a pagination has led to', async () => {
    const pagination = await mount('<ui-pagination pages="9" page-label="Seite {page}">');
    const status = pagination.shadowRoot.querySelector('[role=status]');
    expect(status.textContent).to.equal('');
    await click(part(pagination, 'next'));
    expect(status.textContent).to.equal('Seite 2');
  });
});

describe("a panel's list", () => {
  const order = () =>
    [...$('group').children].sort((a, b) => box(a).top - box(b).top).map(({ id }) => id);

  it('follows the order of the children, and leaves focus where it is', async () => {
    await mountBar('', group(['A', 'B', 'C', 'D'].map((name) => link(name)).join('')));
    await openByClick('group');
    $('b').focus();
    for (const [moved, before] of ['da', 'cd', 'c', 'ac']) {
      $('group').insertBefore($(moved), $(before));
      await settled();
      expect(order()).to.eql([...$('group').children].map(({ id }) => id));
      expect(activeElement()).to.equal($('b'));
    }
  });

  it('takes a child that is focused as it is added', async () => {
    await mountBar('', group(links(2)));
    await openByClick('group');
    const field = $('group').appendChild(document.createElement('input'));
    field.focus();
    await settled();
    expect(activeElement()).to.equal(field);
  });

  it('shows a child with a mistyped slot, and warns', async () => {
    await mountBar('', group(link('Lost', 'slot="lable"'), 'open'));
    expect(isShown($('lost'))).to.equal(true);
    expect(takeWarnings().join()).to.contain('slot="lable". Accepted: label, caret');
  });
});

describe('the current item', () => {
  const markOf = (item) => {
    const { backgroundImage, boxShadow } = getComputedStyle(item);
    return /gradient/.test(backgroundImage) || boxShadow !== 'none';
  };

  for (const attributes of ['', 'vertical', 'vertical dir="rtl"', 'icon-position="top"']) {
    it(`has a line that moves nothing, in every variant: ${attributes}`, async () => {
      const bar = await mountBar(
        `${attributes} reveal="none"`,
        link('One') + group(link('Two')) + link('Last'),
      );
      for (const variant of ['plain', 'pills', 'underline', 'tabs']) {
        bar.variant = variant;
        await settled();
        const before = [...bar.children].map(box);
        for (const [current, marked] of [
          [$('one'), $('one')],
          [$('two'), toggleOf('group')],
        ]) {
          expect(markOf(marked), variant).to.equal(false);
          current.ariaCurrent = 'page';
          await settled();
          expect(markOf(marked), variant).to.equal(true);
          expect([...bar.children].map(box)).to.eql(before);
          current.ariaCurrent = null;
          await settled();
        }
      }
    });
  }

  it('is told of by the toggles of the closed subnavs around it', async () => {
    await mountBar(
      'vertical reveal="none"',
      group(
        `<ui-subnav id="inner" label="Inner">${link('Here', 'aria-current="page"')}</ui-subnav>`,
      ),
    );
    const told = () => ['group', 'inner'].map((id) => toggleOf(id).ariaCurrent);
    expect(told()).to.eql(['true', 'true']);
    await openByClick('group');
    expect(told()).to.eql([null, 'true']);
    await click(toggleOf('group'));
    $('here').ariaCurrent = null;
    await settled();
    expect([...told(), $('group').matches(':state(current)')]).to.eql([null, null, false]);
  });

  it('leaves no state behind after a garbage collection', async () => {
    await mountBar('vertical reveal="none"', group(link('Here', 'aria-current="page"')));
    for (let round = 0; round < 20; round++) {
      Array.from({ length: 200_000 }, (_, index) => [index]);
      await settled();
    }
    $('here').ariaCurrent = null;
    await settled();
    expect($('group').matches(':state(current)')).to.equal(false);
  });
});
