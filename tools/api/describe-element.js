import ts from 'typescript';
import { docOf } from './jsdoc.js';
import { checker, exportedType, typeText } from './program.js';

const isOurs = (node) => !node.getSourceFile().isDeclarationFile;

const isPublic = (member) =>
  !/^[#_]/.test(member.name.getText()) &&
  !(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.NonPublicAccessibilityModifier) &&
  !docOf(member).tags('internal').length;

export const describeSignature = (node) => ({
  parameters: node.parameters.map((parameter) => ({
    name: parameter.name.getText(),
    type: { text: typeText(parameter) },
    optional: checker.isOptionalParameter(parameter),
  })),
  return: node.type && { type: { text: typeText(node) } },
});

function describeMember({ name, declarations }, element) {
  const [node] = declarations;
  const { description } = docOf(node);
  if (ts.isMethodDeclaration(node)) {
    return { kind: 'method', name, description, ...describeSignature(node) };
  }
  // The class itself knows what its decorators' options came to.
  const options = element.elementProperties.get(name);
  const hasAttribute = options && options.attribute !== false;
  const isReadonly =
    (ts.isGetAccessor(node) && !declarations.some(ts.isSetAccessor)) ||
    ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Readonly;
  const attribute = typeof options?.attribute === 'string' ? options.attribute : name.toLowerCase();
  return {
    kind: 'field',
    name,
    description,
    type: { text: typeText(node) },
    default: node.initializer?.getText(),
    readonly: isReadonly ? true : undefined,
    attribute: hasAttribute ? attribute : undefined,
    reflects: options?.reflect || undefined,
  };
}

function describeEvent({ name, description, type }, tagName) {
  const declaration = exportedType(type);
  if (!declaration) {
    throw new Error(`<${tagName}>: "@fires {Type} ${name}" needs a type that an entry exports.`);
  }
  return { name, description, type: { text: typeText(declaration) } };
}

/** The manifest's declaration for a class with a `@tag`, from its source and the class as built. */
export function describeElement(node, element) {
  const { description, tags } = docOf(node);
  const [{ name: tagName }] = tags('tag');
  const members = checker
    .getTypeAtLocation(node)
    .getProperties()
    .filter(({ declarations }) => declarations?.every((it) => isOurs(it) && isPublic(it)))
    .map((symbol) => describeMember(symbol, element));
  return {
    kind: 'class',
    customElement: true,
    name: node.name.text,
    tagName,
    description,
    superclass: { name: 'ReactiveElement', package: '@lit/reactive-element' },
    members,
    attributes: members
      .filter(({ attribute }) => attribute)
      .map((field) => ({
        name: field.attribute,
        fieldName: field.name,
        description: field.description,
        type: field.type,
        default: field.default,
      })),
    events: tags('fires').map((event) => describeEvent(event, tagName)),
    slots: tags('slot'),
    cssParts: tags('csspart'),
    cssStates: tags('cssstate'),
    cssProperties: tags('cssprop'),
  };
}
