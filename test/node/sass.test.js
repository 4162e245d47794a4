import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import { compileString, NodePackageImporter } from 'sass';

const project = mkdtempSync(join(tmpdir(), 'navgrid-sass-'));
mkdirSync(join(project, 'node_modules'));
symlinkSync(process.cwd(), join(project, 'node_modules/navgrid'), 'junction');
after(() => rmSync(project, { recursive: true }));

/** Compiles Sass that uses the package as a user does. Any warning is a failure. */
const compile = (source, settings = '') =>
  compileString(
    `@use 'sass:list'; @use 'sass:map'; @use 'sass:meta';
    @use 'pkg:navgrid/scss' as nv ${settings && `with (${settings})`}; ${source}`,
    {
      importers: [new NodePackageImporter(project)],
      style: 'compressed',
      logger: { warn: (message) => assert.fail(message) },
    },
  ).css;

const query = (mixin, settings) =>
  compile(`a { @include nv.${mixin} { b: c } }`, settings).replace(/\{?a\{b:c\}\}?| /g, '');

describe('the Sass API', () => {
  it('writes nothing until a mixin is included', () => assert.equal(compile(''), ''));

  it('has the documented members and no others', () => {
    const names = (kind) =>
      compile(`a { b: x meta.inspect(map.keys(meta.module-${kind}('nv'))) }`)
        .slice(5, -1)
        .match(/[\w-]+/g) ?? [];
    assert.deepEqual(names('variables').sort(), ['breakpoints', 'containers', 'gutter', 'layers']);
    assert.equal(
      names('mixins').sort().join(' '),
      'below between col container from only page row theme',
    );
    assert.deepEqual(names('functions'), []);
  });

  it('orders the layers', () =>
    assert.equal(
      compile('a { b: map.values(nv.$layers); c: map.keys(nv.$layers) }'),
      'a{b:1000,1020,1030,1040,1050,1060,1070;c:dropdown,sticky,fixed,backdrop,modal,popover,tooltip}',
    ));

  for (const [mixin, expected] of Object.entries({
    'from(md)': '@media(width>=768px)',
    'from(xs)': '',
    'from(40rem)': '@media(width>=40rem)',
    'from(600)': '@media(width>=600px)',
    'below("md")': '@media(width<768px)',
    'only(xs)': '@media(width<576px)',
    'only(md)': '@media(width>=768px)and(width<992px)',
    'only(50em)': '@media(width>=50em)and(width<992px)',
    'only(xxl)': '@media(width>=1400px)',
    'between(sm, 60rem)': '@media(width>=576px)and(width<60rem)',
  })) {
    it(`writes ${mixin}`, () => assert.equal(query(mixin), expected));
  }

  it('follows settings given through `with`', () => {
    const settings =
      '$breakpoints: (phone: 0, desk: 60em), $containers: (desk: 900), $gutter: 2rem';
    assert.equal(query('only(phone)', settings), '@media(width<60em)');
    const page = compile('@include nv.page;', settings);
    assert.match(page, /\[span~="desk:6"\]/);
    assert.match(page, /max-width:900px/);
    assert.match(page, /--nv-gutter, ?2rem/);
    assert.doesNotMatch(page, /md:6|768px/);
  });

  it('writes the page stylesheet for new breakpoints alone', () => {
    const page = compile('@include nv.page;', '$breakpoints: (xs: 0, md: 700px, wide: 1500px)');
    assert.match(page, /\(width >= 700px\)\{ui-container[^{]*\{max-width:720px/);
    assert.doesNotMatch(page, /540px/);
  });

  it('writes tokens, on the root when outside a rule', () => {
    assert.equal(
      compile('.a { @include nv.theme($bg: #069, $item_padding-x: 1rem, $shadow: null) }'),
      '.a{--nv-bg: #069;--nv-item-padding-x: 1rem}',
    );
    assert.equal(compile('@include nv.theme($gutter: 2rem);'), ':root{--nv-gutter: 2rem}');
  });

  for (const [source, message, settings] of [
    ['from(mdd) { b: c }', /breakpoint mdd\. Accepted: xs, sm, md, lg, xl, xxl or a length/],
    ['below(50%) { b: c }', /breakpoint 50%/],
    ['only(null) { b: c }', /breakpoint null/],
    ['from(-1px) { b: c }', /breakpoint -1px/],
    ['from((a: 1)) { b: c }', /breakpoint \(a: 1\)/],
    ['between(lg, sm) { b: c }', /narrower width first/],
    ['container(huge)', /breakpoint huge/],
    ['row($gap: 16)', /\$gap: 16\. Accepted: 0 to 5/],
    ['row($gap: wide)', /\$gap: wide/],
    ['row($columns: 0)', /\$columns: 0/],
    ['col(wide)', /\$span: wide\. Accepted: .*half.*fill/],
    ['col(6, -1)', /\$offset: -1/],
    ['col(3/2)', /\$span: 3 \/ 2/],
    ['theme($bgg: red)', /no token \$bgg/],
    ['theme(red)', /by name/],
    ['row', /b: 1px in \$breakpoints must be wider/, '$breakpoints: (a: 2px, b: 1px)'],
    ['row', /a: wide in \$breakpoints/, '$breakpoints: (a: wide)'],
    ['row', /must be a map/, '$breakpoints: 5px'],
    ['row', /\$gutter: 5%/, '$gutter: 5%'],
    ['container', /md in \$containers: 50%/, '$containers: (md: 50%)'],
  ]) {
    it(`stops at ${source} ${settings ?? ''}`, () =>
      assert.throws(
        () => compile(`a { @include nv.${source} }`, settings),
        ({ sassMessage }) => message.test(sassMessage) || assert.fail(sassMessage),
      ));
  }
});
