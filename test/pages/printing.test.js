import '../../src/all.js';
import { $, focusName, mountBar, openByClick, openIds } from '../elements/navbar/fixtures.js';
import { mountAt, pageWidth, shellOf, WIDE } from '../elements/shell/fixtures.js';
import {
  addStyles,
  box,
  devtools,
  expect,
  isShown,
  recordEvents,
  setMedia,
  settled,
  setViewport,
  until,
  withDevtools,
  withMedia,
} from '../helpers/index.js';

async function print() {
  const printed = recordEvents(window, 'afterprint');
  await devtools('Page.printToPDF');
  await until(() => printed.length);
  await settled();
}

beforeEach(() => addStyles('body { margin: 0 }'));

withDevtools.describe('printing on paper that is narrower than the breakpoint', () => {
  it("leaves focus in a shell's sidebar", async () => {
    const shell = await mountAt(WIDE, shellOf());
    const events = recordEvents(shell, 'ui-collapse', 'focusout');
    $('plain').focus();
    await print();
    expect([focusName(), events.length]).to.eql(['plain', 0]);
    await setViewport(700);
    await until(() => shell.collapsed);
  });

  it("leaves a bar's panel open, with focus in it", async () => {
    await setViewport(WIDE);
    await mountBar('breakpoint="lg"');
    await openByClick('products');
    $('anvils').focus();
    await print();
    expect([focusName(), openIds()]).to.eql(['anvils', ['products']]);
  });
});

withMedia.describe('a shell on paper', () => {
  const content = () => [box($('content')).left, box($('content')).right];

  it('has its sides where they fit, and not where they do not', async () => {
    await mountAt(WIDE, shellOf());
    const onScreen = content();
    await setMedia({ print: true });
    expect([content(), isShown($('plain'))]).to.eql([onScreen, true]);
    await setViewport(700);
    expect([content(), isShown($('plain'))]).to.eql([[0, pageWidth()], false]);
  });

  it('leaves no column for a side whose content the page hides', async () => {
    await addStyles('@media print { [slot=sidebar], [slot=aside] { display: none } }');
    await mountAt(WIDE, shellOf());
    await setMedia({ print: true });
    expect(content()).to.eql([0, pageWidth()]);
  });
});
