import { defaultOf, isFlag, keywordsOf, mayBeEmpty } from './elements.js';

const code = (text) => (text ? `\`${text}\`` : '');
const row = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;

/** A titled table, without the columns that would be empty. `columns` maps a heading to its cell. */
function table(items, columns) {
  const used = Object.entries(columns).filter(([, cell]) => items.some(cell));
  if (!used.length) return [];
  return [
    row(used.map(([heading]) => heading)),
    row(used.map(() => '---')),
    ...items.map((item) => row(used.map(([, cell]) => cell(item) ?? ''))),
  ].join('\n');
}

function valuesOf(attribute) {
  if (isFlag(attribute)) return 'boolean';
  if (attribute.type.text.includes('`${string}:${string}`')) return 'responsive';
  const { text } = attribute.type;
  return [
    ...(mayBeEmpty(attribute) ? ['no value'] : []),
    ...keywordsOf(attribute).map(code),
    ...(/\bnumber\b/.test(text) ? ['number'] : []),
    ...(/\bstring\b/.test(text) ? ['text'] : []),
  ].join(', ');
}

function section(element) {
  const name = (item) => code(item.name);
  // The Values column says which attributes are responsive.
  const Meaning = (item) => item.description?.replace(/^Responsive\. /, '');
  return [
    `## \`<${element.tagName}>\``,
    element.description,
    `Class ${code(element.name)}, from ${code(element.specifier)}.`,
    table(element.attributes, {
      Attribute: name,
      Values: valuesOf,
      Default: (attribute) => code(defaultOf(attribute)),
      Meaning,
    }),
    table(
      element.members.filter(({ kind, attribute }) => kind === 'field' && !attribute),
      {
        Property: name,
        Type: ({ type, readonly }) => code(type.text) + (readonly ? ', read-only' : ''),
        Meaning,
      },
    ),
    table(
      element.members.filter(({ kind }) => kind === 'method'),
      { Method: name, Meaning },
    ),
    table(element.slots, { Slot: (slot) => name(slot) || 'default', Holds: Meaning }),
    table(element.events, { Event: name, Type: ({ type }) => code(type.text), When: Meaning }),
    table(element.cssParts, { Part: name, Meaning }),
    table(element.cssStates, { State: name, Meaning }),
    table(element.cssProperties, { Token: name, Default: (it) => code(it.default), Meaning }),
  ].flat();
}

/** The Markdown of docs/reference.md. */
export const reference = (elements) =>
  [
    '# Reference',
    '<!-- Written by `npm run docs` from the JSDoc of the classes. Edit that, not this. -->',
    elements.map(({ tagName }) => `[\`<${tagName}>\`](#${tagName})`).join(' · '),
    'Every attribute has a camelCase property: `close-delay` is `closeDelay`. A _responsive_ value ' +
      'is a list with breakpoint prefixes, such as `12 md:6`. Select a part with `::part(name)` and ' +
      'a state with `:state(name)`. Set a token on the element or on any ancestor.',
    ...elements.flatMap(section),
  ].join('\n\n');
