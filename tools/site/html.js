import { readFileSync } from 'node:fs';
import hljs from 'highlight.js/lib/common';

export const project = new URL('../../', import.meta.url);

/** The text of a file, by its path from the project's root. */
export const read = (path) => readFileSync(new URL(path, project), 'utf8');

export const escape = (text) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

export const highlight = (code, language) =>
  hljs.getLanguage(language) ? hljs.highlight(code, { language }).value : escape(code);

/** A code listing with a Copy button. */
export const listing = (code, language, caption = language) =>
  `<figure class="code"><figcaption><span>${escape(caption)}</span><button type="button" data-copy>Copy</button></figcaption><pre tabindex="0"><code>${highlight(code, language)}</code></pre></figure>`;

/** The home page, with its example coloured. */
export const homePage = () =>
  read('demo/index.html').replace(/(?<=data-highlight><code>).*?(?=<\/code>)/s, (code) =>
    highlight(code.replaceAll('&lt;', '<'), 'html'),
  );

/** A page at `path` with the home page's head, header and footer around `content`. */
export function framedPage(path, title, content) {
  const up = '../'.repeat(path.split('/').length - 1);
  return read('demo/index.html')
    .replace(/ (href|src|action)="(?!#|\w+:)/g, `$&${up}`)
    .replace(/(?<=<title>).*(?=<\/title>)/, () => `${escape(title)} · navgrid`)
    .replace(/(?<=<main id="content">).*(?=<\/main>)/s, () => content);
}
