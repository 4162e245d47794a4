import assert from 'node:assert/strict';
import { test } from 'node:test';
import ts from 'typescript';
import { filesIn, read } from '../../tools/site/html.js';
import { parse } from '../../tools/site/markdown.js';

const PAGE = 'docs/troubleshooting.md';
const tokens = parse(PAGE);

/** The messages that the page quotes, with … for each part that varies. */
const quoted = tokens
  .filter(({ type, lang }) => type === 'code' && lang === 'text')
  .flatMap(({ text }) => text.split('\n'));

/** The attributes in the table of values that cannot be read. */
const explained = tokens
  .filter(({ type, header }) => type === 'table' && header[0].text === 'Attribute')
  .flatMap(({ rows }) => rows.flatMap(([cell]) => cell.tokens))
  .filter(({ type }) => type === 'codespan')
  .map(({ text }) => text);

const nodesIn = (node) => [node, ...node.getChildren().flatMap(nodesIn)];
const nodesOf = (source) =>
  nodesIn(ts.createSourceFile('source.ts', source, ts.ScriptTarget.Latest, true));
const callsTo = (name, nodes) =>
  nodes.filter((node) => ts.isCallExpression(node) && node.expression.getText() === name);

/** A message as the page writes it. One that is built elsewhere gives its code, which no entry matches. */
function wordingOf(node) {
  if (ts.isStringLiteralLike(node)) return node.text;
  if (!ts.isTemplateExpression(node)) return node.getText();
  return [node.head, ...node.templateSpans.map(({ literal }) => literal)]
    .map(({ text }) => text)
    .join('…');
}

const messagesIn = (nodes) => callsTo('warn', nodes).map((call) => wordingOf(call.arguments[0]));

/** The attributes that calls of `warnValue` name outright. */
const attributesIn = (nodes) =>
  callsTo('warnValue', nodes)
    .flatMap((call) => call.arguments[1].properties ?? [])
    .filter(({ name }) => name?.text === 'attribute')
    .flatMap(({ initializer }) =>
      initializer && ts.isStringLiteral(initializer) ? initializer.text : [],
    );

/** `warnOfLimit` has one message for each row of its table. */
function limitMessages(nodes) {
  const [wording] = messagesIn(nodes);
  return nodes
    .filter(
      (node) => ts.isPropertyAssignment(node) && ts.isArrayLiteralExpression(node.initializer),
    )
    .map(({ initializer }) => {
      const [most, things, effect] = initializer.elements.map(({ text }) => text);
      const parts = ['…', Number(most).toLocaleString('en'), things, effect];
      return wording.replaceAll('…', () => parts.shift());
    });
}

const LIMITS = 'core/limits.ts';
const sources = filesIn('src/')
  .filter((file) => file.endsWith('.ts') && !file.startsWith('generated/') && file !== LIMITS)
  .map((file) => read(`src/${file}`))
  .filter((source) => source.includes('warn'))
  .flatMap(nodesOf);
const messages = [...messagesIn(sources), ...limitMessages(nodesOf(read(`src/${LIMITS}`)))];
const missingFrom = (list, wanted) => wanted.filter((each) => !list.includes(each));

test(`every warning in the source is quoted in ${PAGE}`, () => {
  assert.deepEqual(missingFrom(quoted, messages), []);
});

test('every warning that the page quotes is in the source', () => {
  assert.ok(quoted.length > 10);
  assert.deepEqual(missingFrom(messages, quoted), []);
});

test('every attribute with a warning of its own is in the page’s table', () => {
  const attributes = attributesIn(sources);
  assert.ok(attributes.includes('close-delay'));
  assert.deepEqual(missingFrom(explained, attributes), []);
});

test('a new warning would be noticed', () => {
  const nodes = nodesOf(
    'warn(`<${tag}> is tired.`); warn(message); warnValue(host, { attribute: "mood", value });',
  );
  assert.deepEqual(missingFrom(quoted, messagesIn(nodes)), ['<…> is tired.', 'message']);
  assert.deepEqual(missingFrom(explained, attributesIn(nodes)), ['mood']);
});
