import '../../../src/all.js';
import { box, click, expect, isOnTop, mount, part, settled } from '../../helpers/index.js';

const BAR = `<ui-navbar id="site" vertical>
  <ui-subnav label="Shop"><a href="/orders" aria-current="page">Orders</a></ui-subnav></ui-navbar>`;

/** The steps as they are drawn, with `*` after a current one. */
const trailOf = (crumb) =>
  [...crumb.shadowRoot.querySelectorAll('li:not(.more) > *')]
    .map((node) => node.assignedNodes?.()[0] ?? node)
    .map((node) => node.textContent + (node.ariaCurrent ? '*' : ''))
    .join(' ');

describe('the end of a breadcrumb', () => {
  it('follows the trail, wherever it is written, and alone is current', async () => {
    const crumb = await mount(`<ui-breadcrumb for="site">
      <span slot="end" aria-current="page">1042</span><a href="/">Home</a></ui-breadcrumb>${BAR}`);
    const end = crumb.firstElementChild;
    expect(trailOf(crumb)).to.equal('Home Shop Orders 1042*');
    expect(isOnTop(end)).to.equal(true);
    end.hidden = true;
    await settled();
    expect(trailOf(crumb)).to.equal('Home Shop Orders*');
  });

  it('stands for a step of the trail with the same address', async () => {
    const crumb = await mount(
      `<ui-breadcrumb for="site"><a slot="end" href="/orders">All</a></ui-breadcrumb>${BAR}`,
    );
    expect(trailOf(crumb)).to.equal('Shop All');
  });

  const LONG = 'a.long.name.with.no.break'.repeat(6);
  for (const last of [
    `<a href="/1">${LONG}</a>`,
    `<span>${LONG}</span>`,
    `<ol><li><a href="/1">${LONG}</a></li></ol>`,
  ]) {
    for (const layout of ['block', 'flex', 'grid']) {
      it(`never widens it: ${last.slice(0, 5)} in a ${layout} box`, async () => {
        const holder = await mount(`<div style="display: ${layout}; width: 300px; overflow: auto">
          <ui-breadcrumb><a href="/">Home</a><a href="/people">People</a>${last}</ui-breadcrumb></div>`);
        expect([holder.scrollWidth, box(holder.firstElementChild).width]).to.eql([300, 300]);
      });
    }
  }
});

describe('a folded step that is only text', () => {
  const lookOf = (node) => {
    const { color, fontSize, cursor } = getComputedStyle(node);
    return [color, fontSize, cursor];
  };
  const STEPS = [
    '<a href="/">Home</a>',
    '<span><a href="/a">Linked</a></span>',
    '<span>Plain</span>',
    '<a href="/z">The last step of all</a>',
  ];

  for (const [form, markup] of Object.entries({
    'as a child': STEPS.join(''),
    'in a list': `<ol>${STEPS.map((step) => `<li>${step}</li>`).join('')}</ol>`,
  })) {
    it(`does not look like a link, ${form}`, async () => {
      const crumb = await mount(`<ui-breadcrumb style="width: 200px">${markup}</ui-breadcrumb>`);
      await click(part(crumb, 'more'));
      await settled();
      const [linked, plain] = [...crumb.shadowRoot.querySelectorAll('ui-subnav > :not(.dots)')]
        .map((node) => node.assignedElements?.()[0] ?? node)
        .map((node) => node.querySelector('a') ?? node);
      expect([linked, plain].every(isOnTop)).to.equal(true);
      expect(lookOf(linked).slice(1)).to.eql(['16px', 'pointer']);
      expect(lookOf(plain).slice(1)).to.eql(['13px', 'default']);
      expect(lookOf(plain)[0]).to.not.equal(lookOf(linked)[0]);
    });
  }
});
