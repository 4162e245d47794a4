// What the search page looks through. demo/js/ranking.js says what each field weighs.
import { coversOf, manualFiles, pageName, parse, plainText, titleOf } from './markdown.js';
import { readGroups } from './recipes.js';

const OTHER_PAGES = [
  {
    title: 'Theme builder',
    place: 'Tools',
    href: 'builder.html',
    text: 'Choose colours and shapes, check their contrast, and copy the CSS.',
  },
  {
    title: 'Download and install',
    place: 'Home',
    href: './#get',
    text: 'The zip with a starter page, the npm package for a bundler, and the script for a page opened from disk.',
  },
];

const recipeEntries = () =>
  readGroups().flatMap((group) =>
    group.recipes.map(({ title, href, description, markup }) => ({
      title,
      place: `Gallery › ${group.title}`,
      href,
      text: description,
      code: (markup.match(/(?<=<)ui-[^>]*/g) ?? []).join(' '),
    })),
  );

/** One entry for each heading, with the text under it. The first also stands for the whole page. */
function sectionEntries(file) {
  const entries = [];
  for (const token of parse(file)) {
    if (token.type === 'heading') {
      entries.push({
        title: plainText(token),
        place: `Manual › ${titleOf(file)}`,
        href: `manual/${pageName(file)}#${token.id}`,
        summary: entries.length ? undefined : coversOf(file),
        text: '',
        code: '',
      });
    } else if (entries.length && token.type !== 'html') {
      entries.at(-1)[token.type === 'code' ? 'code' : 'text'] +=
        `${plainText(token).replace(/\s+/g, ' ')} `;
    }
  }
  return entries;
}

export const searchEntries = () => [
  ...OTHER_PAGES,
  ...manualFiles().flatMap(sectionEntries),
  ...recipeEntries(),
];
