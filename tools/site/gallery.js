// The gallery's pages, and the recipes as its frames show them.
import { DOWNLOADS } from './downloads.js';
import { asPreview, escape, frame, listing } from './html.js';
import { framedPage } from './layout.js';
import { FOLDER } from './library.js';
import { titleOf } from './markdown.js';
import { readGroups } from './recipes.js';
import { wholePage } from './whole-page.js';

const HOW_TO_COPY = `<p class="note"><strong>Copy page</strong> gives a whole page, with its styles and pictures. Save it beside the folder <code>${FOLDER}/</code> from <a href="../${DOWNLOADS.zip}" download>the zip</a>, and open it through a web server.</p>`;

const manualLinks = (pages) =>
  pages
    .map((page) => `<a href="../manual/${page}.html">${escape(titleOf(`docs/${page}.md`))}</a>`)
    .join(', ');

const recipeSection = (
  { name, file, source, title, description, markup, manual, height = 340, width },
  wide,
) => `
  <section class="recipe${wide ? ' wide' : ''}" id="${name}">
    <h2><a href="#${name}">${title}</a></h2>
    <p>${description} In the manual: ${manualLinks(manual)}.</p>
    <ui-row gap="3" columns="24">
      <ui-col span="24 ${wide ? '' : 'xl:15'}">${frame({ src: `../${file}`, label: title, height, width })}</ui-col>
      <ui-col span="24 ${wide ? '' : 'xl:9'}">${listing(markup, 'html', { caption: `${name}.html`, page: wholePage(source, `demo/${file}`) })}</ui-col>
    </ui-row>
  </section>`;

const groupBar = (groups) => `
  <ui-navbar label="Gallery" position="sticky" container="xxl" size="sm" variant="underline" overflow="scroll" current="url">
    <a href="./">Overview</a>
    ${groups.map(({ name, title }) => `<a href="${name}.html">${title}</a>`).join('')}
  </ui-navbar>`;

const chips = ({ recipes }) =>
  `<ul class="chips">${recipes.map(({ href, title }) => `<li><a href="../${href}">${title}</a></li>`).join('')}</ul>`;

const groupContent = (group) => `
  <div class="page-head"><h1>${group.title}</h1><p class="lead">${group.description}</p>${chips(group)}${HOW_TO_COPY}</div>
  ${group.recipes.map((recipe) => recipeSection(recipe, group.wide)).join('')}`;

const overview = (groups) => `
  <div class="page-head">
    <h1>Gallery</h1>
    <p class="lead">Each recipe is a page of its own. Drag it narrower, flip its direction, and copy it.</p>
    ${HOW_TO_COPY}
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
          `${groupBar(groups)}<ui-container id="content" tabindex="-1" size="xxl">${content()}</ui-container>`,
        ),
    ];
  };
  return [
    page('index', 'Gallery', () => overview(groups)),
    ...groups.map((group) => page(group.name, group.title, () => groupContent(group))),
    ...groups
      .flatMap(({ recipes }) => recipes)
      .map(({ file, source }) => [file, () => asPreview(source, file)]),
  ];
}
