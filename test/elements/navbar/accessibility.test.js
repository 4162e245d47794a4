import {
  devtools,
  expect,
  expectAccessible,
  part,
  click,
  setMedia,
  withDevtools,
  withMedia,
} from '../../helpers/index.js';
import { $, link, links, mountBar, openByClick, panelOf, SITE } from './fixtures.js';

const CONTENT = `${SITE}${link('Now', 'aria-current="page"')}<hr>${link('Off', 'aria-disabled="true"')}
  <form role="search"><input aria-label="Search" size="4" style="height: 24px"></form>`;

describe('axe finds no WCAG 2.2 AA violation in', () => {
  for (const attributes of [
    'breakpoint="never"',
    'breakpoint="never" variant="pills" scheme="dark"',
    'vertical',
    'vertical flyout style="width: 200px"',
  ]) {
    it(`a bar with ${attributes}, closed and open`, async () => {
      await mountBar(attributes, CONTENT);
      await expectAccessible($('bar'));
      await openByClick('products', 'rockets');
      await expectAccessible($('bar'));
    });
  }

  for (const menu of ['inline', 'drawer', 'overlay']) {
    it(`the ${menu} menu, closed and open`, async () => {
      await mountBar(`breakpoint="always" menu="${menu}"`, CONTENT);
      await expectAccessible($('bar'));
      await openByClick('bar', 'services');
      await expectAccessible($('bar'));
    });
  }

  it('a bar that scrolls, or has More open', async () => {
    const bar = await mountBar('overflow="scroll"', links(12));
    await expectAccessible(bar);
    bar.overflow = 'more';
    await expectAccessible(bar);
    await click(part(bar, 'more'));
    await expectAccessible(bar);
  });
});

withDevtools.describe('assistive technology', () => {
  async function controls() {
    const { nodes } = await devtools('Accessibility.getFullAXTree');
    return nodes
      .filter(
        ({ ignored, role }) =>
          !ignored && /^(navigation|link|button|dialog|menu.*)$/.test(role.value),
      )
      .map(({ role, name, properties }) => {
        const expanded = properties.find((property) => property.name === 'expanded');
        return `${role.value} ${name.value}${expanded ? ` ${expanded.value.value}` : ''}`;
      });
  }

  it('meets a landmark of links and disclosure buttons', async () => {
    await mountBar();
    await openByClick('services');
    expect(await controls()).to.have.members([
      'navigation Main',
      'link Acme',
      'link Docs',
      'button Products false',
      'link Services page',
      'button Services page true',
      'link Repair',
      'link Login',
      'button After',
    ]);
  });

  it('meets nothing of a closed menu, and only the dialog of a modal one', async () => {
    await mountBar(
      'breakpoint="always" menu="drawer"',
      link('Acme', 'slot="brand"') + link('Docs'),
    );
    expect(await controls()).to.have.members([
      'navigation Main',
      'link Acme',
      'button Menu false',
      'button After',
    ]);
    await openByClick('bar');
    expect(await controls()).to.have.members(['dialog Menu', 'button Close', 'link Docs']);
  });
});

withMedia.it('motion stops under prefers-reduced-motion', async () => {
  await mountBar();
  const duration = () => parseFloat(getComputedStyle(panelOf('products')).animationDuration);
  await openByClick('products');
  expect(duration()).to.be.within(0.05, 0.3);
  await setMedia({ reducedMotion: true });
  expect(duration()).to.equal(0);
});
