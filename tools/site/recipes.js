// demo/gallery.json orders the recipes; each one's file says the rest.
import { read } from './html.js';
import { FOLDER } from './library.js';

function unindent(text) {
  const indent = /^ *(?=\S)/m.exec(text)[0];
  return text.replace(new RegExp(`^${indent}`, 'gm'), '').trim();
}

/** A recipe's markup: what its head adds to the usual links, and all of its body. */
function markupOf(source) {
  const [, head, body] = /(.*)<body\b[^>]*>\n(.*)<\/body>/s.exec(source);
  const additions = head.match(/^ *(<link [^>]*\/themes\/[^>]*>|<style>.*?<\/style>)/gms) ?? [];
  // The bar should be in sight without scrolling, so long styles go last.
  const short = additions.join('').split('\n').length < 10;
  return (short ? [...additions, body] : [body, ...additions]).map(unindent).join('\n\n');
}

function readRecipe({ name, file = `recipes/${name}.html`, ...view }) {
  const source = read(`demo/${file}`);
  return {
    name,
    file,
    source,
    title: /<title>(.*?)<\/title>/s.exec(source)[1].trim(),
    description: /name="description"\s+content="(.*?)"/s.exec(source)?.[1],
    markup: markupOf(source).replace(/(?:\.\.\/)+dist\//g, `${FOLDER}/`),
    ...view,
  };
}

/** A recipe's `manual` names the pages of docs/ that explain it; by default, its group's. */
export const readGroups = () =>
  JSON.parse(read('demo/gallery.json')).map((group) => ({
    ...group,
    recipes: group.recipes.map((recipe) =>
      readRecipe({
        manual: group.manual,
        href: `gallery/${group.name}.html#${recipe.name}`,
        ...recipe,
      }),
    ),
  }));

export const readRecipes = () => readGroups().flatMap(({ recipes }) => recipes);
