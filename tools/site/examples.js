// The manual's HTML blocks as pages that run. Words after a block's language steer it:
//   static      only listed; on a CSS block, not applied
//   width=360   the frame's width at the start
//   height=400  the frame's height
//   at=/docs    the address at the start, for current="url"
import { walkTokens } from 'marked';
import { addToHead, asPreview, rootFrom } from './html.js';
import { distFiles, SCRIPTS } from './library.js';

const OPTION = /^(static|(width|height)=\d+|at=\/\S*)$/;
const NOT_DRAWN =
  /<!--.*?-->|<(script|style|title)\b.*?<\/\1>|<\/?(!doctype|html|head|body|link|meta)\b[^>]*>/gis;
const STAND_IN_ICON =
  '<svg viewBox="0 0 24 24" fill="none" stroke="currentColor" stroke-width="1.8"$1><circle cx="12" cy="12" r="9"/><circle cx="12" cy="12" r="3.5"/></svg>';

export const languageOf = ({ lang }) => lang?.split(' ')[0] || 'text';

function optionsOf({ lang }, file) {
  const words = lang.split(/\s+/).slice(1);
  const wrong = words.find((word) => !OPTION.test(word));
  if (wrong) {
    throw new Error(
      `${file}: cannot read "${wrong}" in \`\`\`${lang}. Accepted: static, width=N, height=N, at=/path.`,
    );
  }
  return Object.fromEntries(words.map((word) => [/^\w+/.exec(word)[0], word.replace(/^\w+=/, '')]));
}

/** The HTML and CSS blocks that are not `static`, heading by heading. */
function sectionsOf(tokens, file) {
  const sections = [{ blocks: [] }];
  walkTokens(tokens, (token) => {
    if (token.type === 'heading') sections.push({ heading: token, blocks: [] });
    if (token.type !== 'code' || !/^(html|css)$/.test(languageOf(token))) return;
    if (!optionsOf(token, file).static) sections.at(-1).blocks.push(token);
  });
  return sections;
}

/** Tags around nothing but an ellipsis are a sketch, unless one of them draws itself. */
function draws(html) {
  const body = html.replace(NOT_DRAWN, '').trim();
  const isSketch = /^(\s*…)+\s*$/.test(body.replace(/<[^>]*>/g, ''));
  return !!body && (!isSketch || /<(ui-subnav|ui-pagination|button|img|input|svg)\b/.test(body));
}

/**
 * The blocks of a Markdown file that draw something. A CSS block belongs to the one before it under
 * the same heading, or else to the one after it.
 */
export const examplesIn = (tokens, file) =>
  sectionsOf(tokens, file).flatMap(({ heading, blocks }) => {
    const examples = [];
    const leadingCss = [];
    for (const token of blocks) {
      if (languageOf(token) === 'css') (examples.at(-1)?.css ?? leadingCss).push(token.text);
      else if (draws(token.text)) {
        const css = leadingCss.splice(0);
        examples.push({ token, heading, html: token.text, css, ...optionsOf(token, file) });
      }
    }
    return examples;
  });

const isPinned = (html) => /\sposition="(sticky|fixed)"/.test(html);

/** The frame's attributes: room for what may open, and for the widest layout that the markup names. */
export function viewOf({ html, width, height }) {
  const opens = /<ui-(subnav|shell)|<dialog|\s(menu=|from-list|overflow="more")/.test(html);
  const room = opens ? 280 : isPinned(html) ? 220 : html.includes('<ui-navbar') ? 170 : 80;
  const [, least] =
    [
      [/\bxxl[:=]/, 1400],
      [/\bxl[:=]/, 1200],
      [/\blg[:=]|<ui-shell/, 992],
      [/\bmd[:=]/, 768],
    ].find(([pattern]) => pattern.test(html)) ?? [];
  return { width, least, height: height ?? room, grow: !height && !isPinned(html) && 'grow' };
}

/** The markup with the library's files where the site has them, and stand-ins for its pictures. */
function runnable(html, root) {
  const built = new Set(distFiles());
  return (
    html
      .replace(
        /(?<=["'])(?:\.*\/)*(?:[\w-]+\/)*?((?:auto\/|themes\/)?[\w.-]+\.(?:js|css))(?=["'])/g,
        (address, file) => (built.has(file) ? `${root}../dist/${file}` : address),
      )
      // As routes, paths stay in the frame, and `current="url"` still follows them.
      .replace(/(?<=<(?:a|ui-pagination)\s(?:[^>]*\s)?href=")\/(?!\/)/g, '#/')
      .replace(/<svg([^>]*)>\s*…\s*<\/svg>/g, STAND_IN_ICON)
      .replace(/(?<=<img\s(?:[^>]*\s)?src=")(?!data:)[^"]*/g, `${root}logo.svg`)
  );
}

/** The page at `path` that runs an example. One that is a whole page gets none of the site's styles. */
export function examplePage({ html, css }, path) {
  const root = rootFrom(path);
  const dist = `${root}../dist/`;
  const markup = runnable(html, root);
  const library = `${dist}${SCRIPTS.module}`;
  const head = [
    '<link rel="icon" href="data:,">',
    /(from|import) ['"]navgrid/.test(html)
      ? `<script type="importmap">${JSON.stringify({ imports: { navgrid: library, 'navgrid/all': library, 'navgrid/auto': library } })}</script>`
      : '',
    `<script src="${root}js/example.js"></script>`,
    ...css.map((text) => `<style>${text}</style>`),
  ].join('');
  if (/^\s*<(!doctype|html)/i.test(html)) return asPreview(addToHead(markup, head), path);

  const bringsLibrary = /<script[^>]*\ssrc="[^"]*dist\/(?![^"]*early)/.test(markup);
  const page = `<!doctype html><html lang="en"${isPinned(html) ? ' class="scrolls"' : ''}><head>
<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1"><title>Example · navgrid</title>
<link rel="stylesheet" href="${dist}navgrid.css"><link rel="stylesheet" href="${root}css/example.css">
${head}${bringsLibrary ? '' : `<script type="module" src="${library}"></script>`}
</head>
${markup}`;
  return asPreview(page, path);
}
