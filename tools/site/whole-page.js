// Turns a page of demo/ into one that needs nothing but the library's folder beside it.
import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import postcss from 'postcss';
import { project, read, readBytes } from './html.js';
import { FOLDER } from './library.js';

const SHARED_STYLES = 'demo/recipes/recipe.css';
const MEDIA_TYPES = {
  '.avif': 'image/avif',
  '.gif': 'image/gif',
  '.jpg': 'image/jpeg',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.webp': 'image/webp',
  '.woff2': 'font/woff2',
};

const attributeOf = (tag, name) => new RegExp(`\\s${name}="([^"]*)"`).exec(tag)?.[1];
const folderOf = (file) => fileURLToPath(new URL('.', new URL(file, project)));
const indent = (text, spaces) => text.trim().replace(/^(?=.)/gm, spaces);

/** The project's file that an address in the file `from` names; nothing if it names none. */
function fileAt(address, from) {
  if (/^(#|data:|$)/.test(address)) return undefined;
  const file = posix.join(posix.dirname(from), address.replace(/[?#].*/, ''));
  if (/^(\w+:|\/)/.test(address) || !existsSync(new URL(file, project))) {
    throw new Error(`${from} needs ${address}, which is not a file of the project.`);
  }
  return file;
}

/** An address that works from the copied page: in the library's folder, or the file's own data. */
function portableAddress(address, from) {
  const file = fileAt(address, from);
  if (!file) return address;
  if (file.startsWith('dist/')) return file.replace('dist', FOLDER);
  const type = MEDIA_TYPES[posix.extname(file)];
  if (!type) throw new Error(`${from} needs ${address}, which cannot be written into a page.`);
  const data = type.includes('svg')
    ? `,${read(file)
        .trim()
        .replace(/\s+/g, ' ')
        .replace(/[%#"'<>&()\\]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`)}`
    : `;base64,${readBytes(file).toString('base64')}`;
  return `data:${type}${data}${/#.*/.exec(address) ?? ''}`;
}

/** Styles with their pictures, fonts and imported sheets written in. */
const portableCss = (css, from) =>
  css.replace(
    /\/\*.*?\*\/|@import (?:url\()?['"](.*?)['"]\)?;|\burl\((['"]?)(.*?)\2\)/gs,
    (whole, imported, quote, address) => {
      if (imported) {
        const file = fileAt(imported, from);
        return portableCss(read(file), file);
      }
      return address && fileAt(address, from) ? `url('${portableAddress(address, from)}')` : whole;
    },
  );

/** The sheet that all recipes share, without the rules for classes that `page` never names. */
function sharedStylesFor(page) {
  const words = new Set(page.match(/[\w-]+/g));
  const isUsed = (selector) =>
    (selector.match(/(?<=\.)[\w-]+/g) ?? []).every((name) => words.has(name));
  const sheet = postcss.parse(read(SHARED_STYLES));
  sheet.walkComments((comment) => void comment.remove());
  sheet.walkRules((rule) => {
    const used = rule.selectors.filter(isUsed);
    if (used.length) rule.selectors = used;
    else rule.remove();
  });
  return sheet.toString();
}

/** A module with the modules that it imports written in, except the library's. */
const withImports = (code, from) =>
  buildSync({
    stdin: { contents: code, sourcefile: posix.basename(from), resolveDir: folderOf(from) },
    absWorkingDir: folderOf(from),
    bundle: true,
    external: [`${posix.relative(posix.dirname(from), 'dist')}/*`],
    format: 'esm',
    charset: 'utf8',
    write: false,
  }).outputFiles[0].text;

// Bundling drops comments, so a script that imports none of its neighbours is left as written.
const portableScript = (code, from) =>
  (/\b(from|import)[\s(]*['"](?![./]+dist\/)\./.test(code) ? withImports(code, from) : code)
    .replace(
      /(?<=\b(?:from|import)[\s(]*['"])[./]+dist\/[^'"]+/g,
      (address) => `./${portableAddress(address, from)}`,
    )
    .replaceAll('</script', '<\\/script');

/** The whole page for `source`, the text of the project's file `from`. */
export function wholePage(source, from) {
  const isOwn = (file) => file && !file.startsWith('dist/');
  /** Scripts that ran once the page was parsed, and would not wait if they were written in. */
  const deferred = [];

  function link(tag, spaces) {
    const address = attributeOf(tag, 'href');
    const relation = attributeOf(tag, 'rel');
    if (!/stylesheet|icon|preload/.test(relation)) return tag;
    const file = fileAt(address, from);
    if (relation !== 'stylesheet' || !isOwn(file)) {
      return tag.replace(`"${address}"`, () => `"${portableAddress(address, from)}"`);
    }
    const css = file === SHARED_STYLES ? sharedStylesFor(source) : read(file);
    const media = /\smedia="[^"]*"/.exec(tag) ?? '';
    return `<style${media}>\n${indent(portableCss(css, file), `${spaces}  `)}\n${spaces}</style>`;
  }

  function script(whole) {
    const [tag] = /^<script[^>]*>/.exec(whole);
    const address = attributeOf(tag, 'src');
    if (!address) return `${portableScript(whole.slice(0, -'</script>'.length), from)}</script>`;
    const file = fileAt(address, from);
    if (!isOwn(file)) return whole.replace(address, portableAddress(address, from));
    // Not indented: that would change its template strings.
    const written = `${tag.replace(/\s+(src="[^"]*"|defer)/g, '')}\n${portableScript(read(file), file)}</script>`;
    if (!/\s(defer|type="module")/.test(tag)) return written;
    deferred.push(written);
    return '';
  }

  const element = (tag) =>
    tag
      .replace(/(?<=\s(?:src|poster)=")[^"]*/g, (address) => portableAddress(address, from))
      .replace(/(?<=\sstyle=")[^"]*/, (css) => portableCss(css, from));

  return source
    .replace(
      /(\n *)?(<!--.*?-->|<script\b.*?<\/script>|<style\b.*?<\/style>|<[a-z][^>]*>)/gs,
      (whole, line = '', markup) => {
        const [, name] = /^<([\w-]*)/.exec(markup);
        const rewrite = {
          '': () => markup,
          link: () => link(markup, line.slice(1)),
          script: () => script(markup),
          style: () => portableCss(markup, from),
        }[name];
        const written = rewrite ? rewrite() : element(markup);
        return written && line + written;
      },
    )
    .replace(/(?=\n *<\/body>\s*<\/html>\s*$)|$/, () =>
      deferred.map((it) => `\n    ${it}`).join(''),
    )
    .replace(
      /^<!doctype html>/i,
      `$&\n<!-- Put this file beside the folder ${FOLDER}/, and open it through a web server. -->`,
    );
}
