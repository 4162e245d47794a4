// Completion and hover text for plain HTML and CSS, in VS Code and in JetBrains editors.
import { defaultOf, isEnumerated, isFlag, keywordsOf, mayBeEmpty, tokensOf } from './elements.js';
import { packageJson } from './entries.js';

const markdown = (value) => ({ kind: 'markdown', value });
const named = ({ name, description }) => ({ name, description });
const withDefault = (text, value) => (value ? `${text}\n\nDefault: \`${value}\`` : text);

function overview({ description, slots, events, cssParts, cssStates }) {
  const lists = { Slots: slots, Events: events, Parts: cssParts, States: cssStates };
  const line = (it) => `- ${it.name ? `\`${it.name}\`` : 'default'}: ${it.description}`;
  const sections = Object.entries(lists)
    .filter(([, list]) => list.length)
    .map(([title, list]) => `**${title}**\n\n${list.map(line).join('\n')}`);
  return [description, ...sections].join('\n\n');
}

export const vsCodeHtmlData = (elements) => ({
  version: 1.1,
  tags: elements.map((element) => ({
    name: element.tagName,
    description: markdown(overview(element)),
    attributes: element.attributes.map((attribute) => ({
      name: attribute.name,
      description: markdown(withDefault(attribute.description, defaultOf(attribute))),
      // `v` is VS Code's name for "takes no value".
      ...(isFlag(attribute)
        ? { valueSet: 'v' }
        : { values: keywordsOf(attribute).map((name) => ({ name })) }),
    })),
  })),
});

export const vsCodeCssData = (elements) => ({
  version: 1.1,
  properties: tokensOf(elements).map((token) => ({
    name: token.name,
    description: markdown(withDefault(token.description, token.default)),
  })),
});

function webTypesValue(attribute) {
  if (isFlag(attribute)) return { kind: 'plain', type: 'boolean', required: false };
  const keywords = keywordsOf(attribute).map((keyword) => `'${keyword}'`);
  return {
    kind: 'plain',
    type: isEnumerated(attribute) ? keywords : [...keywords, 'string'],
    required: !mayBeEmpty(attribute),
  };
}

export const webTypes = (elements) => ({
  name: packageJson.name,
  version: packageJson.version,
  'description-markup': 'markdown',
  'js-types-syntax': 'typescript',
  contributions: {
    html: {
      elements: elements.map((element) => ({
        name: element.tagName,
        description: overview(element),
        source: { module: element.specifier, symbol: element.name },
        attributes: element.attributes.map((attribute) => ({
          ...named(attribute),
          default: defaultOf(attribute),
          value: webTypesValue(attribute),
        })),
        slots: element.slots.map(named),
        js: {
          properties: element.members
            .filter(({ kind }) => kind === 'field')
            .map((it) => ({ ...named(it), type: it.type.text, 'read-only': it.readonly })),
          events: element.events.map((it) => ({ ...named(it), type: it.type.text })),
        },
        css: { parts: element.cssParts.map(named) },
      })),
    },
    css: { properties: tokensOf(elements).map(named) },
  },
});
