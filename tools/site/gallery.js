// The gallery's pages. demo/gallery.json orders the recipes; each one's file says the rest.
import { escape, framedPage, listing, read } from './html.js';

function unindent(text) {
  const indent = /^ *(?=\S)/m.exec(text)[0];
  return text.replace(new RegExp(`^${indent}`, 'gm'), '').trim();
}

/** A recipe's markup: what its head adds to the usual links, and all of its body. */
function markupOf(source) {
  const additions = source.match(/^ *(<link [^>]*\/themes\/[^>]*>|<style>.*?<\/style>)/gms) ?? [];
  const [, body] = /<body>\n(.*)<\/body>/s.exec(source);
  // The bar should be in sight without scrolling, so long styles go last.
  const short = additions.join('').split('\n').length < 10;
  return (short ? [...additions, body] : [body, ...additions]).map(unindent).join('\n\n');
}

function readRecipe({ name, file = `recipes/${name}.html`, ...view }) {
  const source = read(`demo/${file}`);
  return {
    name,
    file,
    title: /<title>(.*?)<\/title>/s.exec(source)[1].trim(),
    description: /name="description"\s+content="(.*?)"/s.exec(source)?.[1],
    markup: markupOf(source),
    ...view,
  };
}

export const readGroups = () =>
  JSON.parse(read('demo/gallery.json')).map((group) => ({
    ...group,
    recipes: group.recipes.map(readRecipe),
  }));

const recipeSection = (
  { name, file, title, description, markup, height = 340, width = 0 },
  wide,
) => `
  <section class="recipe${wide ? ' wide' : ''}" id="${name}">
    <h2><a href="#${name}">${title}</a></h2>
    <p>${description}</p>
    <ui-row gap="3" columns="24">
      <ui-col span="24 ${wide ? '' : 'xl:15'}">
        <demo-frame src="../${file}" label="${escape(title)}" height="${height}" width="${width}"><a href="../${file}">Open the example</a></demo-frame>
      </ui-col>
      <ui-col span="24 ${wide ? '' : 'xl:9'}">${listing(markup, 'html', file)}</ui-col>
    </ui-row>
  </section>`;

const groupBar = (groups) => `
  <ui-navbar label="Gallery" position="sticky" container="xxl" size="sm" variant="underline" overflow="scroll" current="url">
    <a href="./">Overview</a>
    ${groups.map(({ name, title }) => `<a href="${name}.html">${title}</a>`).join('')}
  </ui-navbar>`;

const chips = ({ name: page, recipes }) =>
  `<ul class="chips">${recipes.map(({ name, title }) => `<li><a href="${page}.html#${name}">${title}</a></li>`).join('')}</ul>`;

const groupContent = (group) => `
  <div class="page-head"><h1>${group.title}</h1><p class="lead">${group.description}</p>${chips(group)}</div>
  ${group.recipes.map((recipe) => recipeSection(recipe, group.wide)).join('')}`;

const overview = (groups) => `
  <div class="page-head">
    <h1>Gallery</h1>
    <p class="lead">Each recipe is a page of its own. Drag it narrower, flip its direction, and copy the markup that it runs.</p>
  </div>
  <ui-row cols="1 md:2 xl:3" gap="4">${groups
    .map(
      (group) => `
    <ui-col><section class="card ${group.hue}">
      <svg class="art" viewBox="0 0 320 160" aria-hidden="true"><use href="../art.svg#${group.art}"/></svg>
      <h2><a href="${group.name}.html">${group.title}</a></h2><p>${group.description}</p>${chips(group)}
    </section></ui-col>`,
    )
    .join('')}
  </ui-row>`;

export function galleryPages() {
  const groups = readGroups();
  const page = (name, title, content) => {
    const path = `gallery/${name}.html`;
    return [
      path,
      () =>
        framedPage(
          path,
          title,
          `${groupBar(groups)}<ui-container size="xxl">${content()}</ui-container>`,
        ),
    ];
  };
  return [
    page('index', 'Gallery', () => overview(groups)),
    ...groups.map((group) => page(group.name, group.title, () => groupContent(group))),
  ];
}

export const gallerySearchEntries = () =>
  readGroups().flatMap((group) =>
    group.recipes.map(({ name, title, description, markup }) => ({
      title,
      place: `Gallery › ${group.title}`,
      href: `gallery/${group.name}.html#${name}`,
      text: description,
      keywords: markup.match(/(?<=<)ui-[^>]*/g).join(' '),
    })),
  );
