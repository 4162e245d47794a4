import { DOWNLOADS, tarball, zip } from './downloads.js';
import { galleryPages } from './gallery.js';
import { asPreview, filesIn, read } from './html.js';
import { framedPage, template } from './layout.js';
import { manualPages } from './manual.js';
import { readRecipes } from './recipes.js';
import { searchEntries } from './search-index.js';
import { wholePage } from './whole-page.js';

const fromPart = (path, title, values) => [
  path,
  () => framedPage(path, title, template(`parts/${path}`, values?.())),
];

/** The colour tokens that recipes and ready themes set, which a theme of one's own has to undo. */
function presetColors() {
  const styles = [
    ...readRecipes().map(({ source, file }) => wholePage(source, `demo/${file}`)),
    ...filesIn('dist/themes/').map((file) => read(`dist/themes/${file}`)),
  ];
  const tokens = styles.join().match(/(?<=--nv-)[\w-]*(bg|color|color-hover)(?=:)/g);
  return { presetColors: [...new Set(tokens)].sort().join(' ') };
}

const starterPage = () => wholePage(template('parts/starter.html'), 'demo/parts/starter.html');

/** The site's generated files: from a path under demo/ to a function that gives the content. */
export const generatedFiles = () =>
  new Map([
    ['index.html', () => template('index.html')],
    fromPart('builder.html', 'Theme builder', presetColors),
    ['preview.html', () => asPreview(template('preview.html'), 'preview.html')],
    fromPart('search.html', 'Search'),
    ['search.json', () => JSON.stringify(searchEntries())],
    [DOWNLOADS.zip, () => zip(starterPage())],
    [DOWNLOADS.tarball, tarball],
    ...galleryPages(),
    ...manualPages(),
  ]);

/** A dev server plugin that makes them afresh for each request. */
export const sitePages = () => ({
  name: 'site-pages',
  serve({ path }) {
    // Listing the files reads the whole manual, and none of them is a script or a stylesheet.
    if (!path.startsWith('/demo/') || /\.(js|css)$/.test(path)) return undefined;
    const file = path.slice('/demo/'.length).replace(/(?<=^|\/)$/, 'index.html');
    const body = generatedFiles().get(file)?.();
    return body && { body, type: file.split('.').at(-1) };
  },
});
