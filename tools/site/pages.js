import { galleryPages, gallerySearchEntries } from './gallery.js';
import { framedPage, homePage, read } from './html.js';
import { manualPages, manualSearchEntries } from './manual.js';

const fromPart = (path, title) => [path, () => framedPage(path, title, read(`demo/parts/${path}`))];

/** The site's generated files: from a path under demo/ to a function that gives the content. */
export const generatedFiles = () =>
  new Map([
    ['index.html', homePage],
    fromPart('builder.html', 'Theme builder'),
    fromPart('search.html', 'Search'),
    ['search.json', () => JSON.stringify([...gallerySearchEntries(), ...manualSearchEntries()])],
    ...galleryPages(),
    ...manualPages(),
  ]);

/** A dev server plugin that makes them afresh for each request. */
export const sitePages = () => ({
  name: 'site-pages',
  serve({ path }) {
    if (!path.startsWith('/demo/')) return undefined;
    const file = path.slice('/demo/'.length).replace(/(?<=^|\/)$/, 'index.html');
    const body = generatedFiles().get(file)?.();
    return body && { body, type: file.split('.').at(-1) };
  },
});
