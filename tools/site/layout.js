// The pages that are written by hand in demo/, and the header and footer that all pages share.
import { DOWNLOADS } from './downloads.js';
import { escape, highlight, read, rootFrom } from './html.js';
import { FOLDER, SCRIPTS } from './library.js';

/** A file of demo/ with each `{{name}}` filled in, and its `data-highlight` listings coloured. */
export function template(file, ownValues) {
  const values = { ...SCRIPTS, ...DOWNLOADS, folder: FOLDER, ...ownValues };
  return read(`demo/${file}`)
    .replace(/\{\{(\w+)\}\}/g, (whole, name) => {
      if (!(name in values)) throw new Error(`demo/${file} has ${whole}, which has no value.`);
      return values[name];
    })
    .replace(/(?<=data-highlight><code>).*?(?=<\/code>)/gs, (code) =>
      highlight(code.replaceAll('&lt;', '<'), 'html'),
    );
}

/**
 * A page at `path` with the home page's head, header and footer around `content`. Content that
 * starts with a menu says where the skip link lands, with `id="content"`.
 */
export function framedPage(path, title, content) {
  return template('index.html')
    .replace(/ (href|src|action)="(?!#|\w+:)/g, `$&${rootFrom(path)}`)
    .replace(/(?<=<title>).*(?=<\/title>)/, () => `${escape(title)} · navgrid`)
    .replace(
      /(<main\b[^>]*>).*(?=<\/main>)/s,
      (_, tag) => (content.includes(' id="content"') ? '<main>' : tag) + content,
    );
}
