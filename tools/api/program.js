import ts from 'typescript';
import { entries } from './entries.js';

const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
const program = ts.createProgram(
  entries.map(({ source }) => source),
  options,
);

export const checker = program.getTypeChecker();

const declarationOf = (symbol) =>
  (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol).declarations[0];

/** What an entry exports, types included, as `[name, declaration]`. */
export const exportsOf = ({ source }) =>
  checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(source)))
    .map((symbol) => [symbol.name, declarationOf(symbol)]);

const print = (type) =>
  checker
    .typeToString(
      type,
      undefined,
      ts.TypeFormatFlags.NoTruncation |
        ts.TypeFormatFlags.InTypeAlias |
        ts.TypeFormatFlags.UseSingleQuotesForStringLiteralType,
    )
    .replaceAll('; }', ' }');

const membersOfType = (type) =>
  type.isUnion() && !(type.flags & ts.TypeFlags.Boolean) ? type.types.map(print) : [print(type)];

// The checker expands aliases too, but forgets the order in which a union was written.
function membersOfNode(node, typeArguments = {}) {
  const expand = (inner) => membersOfNode(inner, typeArguments);
  if (ts.isUnionTypeNode(node)) return node.types.flatMap(expand);
  if (ts.isTypeReferenceNode(node)) {
    const target = declarationOf(checker.getSymbolAtLocation(node.typeName));
    if (ts.isTypeParameterDeclaration(target)) return typeArguments[target.name.text];
    if (ts.isTypeAliasDeclaration(target) && !target.getSourceFile().isDeclarationFile) {
      const given = (target.typeParameters ?? []).map((parameter, index) => [
        parameter.name.text,
        expand(node.typeArguments?.[index] ?? parameter.default),
      ]);
      return membersOfNode(target.type, Object.fromEntries(given));
    }
  }
  return membersOfType(checker.getTypeFromTypeNode(node));
}

/** A declaration's type with our aliases spelled out, so that it means something outside src/. */
export function typeText(declaration) {
  const members = declaration.type
    ? membersOfNode(declaration.type)
    : membersOfType(checker.getTypeAtLocation(declaration));
  if (declaration.questionToken) members.push('undefined');
  return [...new Set(members)]
    .map((member) => (member.includes(' & ') ? `(${member})` : member))
    .join(' | ');
}

/** The type that an entry exports under this name. */
export const exportedType = (name) =>
  entries.flatMap(exportsOf).find(([exported]) => exported === name)?.[1];
