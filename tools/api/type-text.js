import { ts } from '@custom-elements-manifest/analyzer';

const { NoTruncation, InTypeAlias, UseSingleQuotesForStringLiteralType } = ts.TypeFormatFlags;
const FORMAT = NoTruncation | InTypeAlias | UseSingleQuotesForStringLiteralType;

/** A declaration's type with our aliases spelled out, so that it means something outside src/. */
export function typeText(declaration, { checker, declarationOf }) {
  const membersOf = (type) =>
    (type.isUnion() && !(type.flags & ts.TypeFlags.Boolean) ? type.types : [type]).map((member) =>
      checker.typeToString(member, undefined, FORMAT).replaceAll('; }', ' }'),
    );

  // The checker expands aliases too, but forgets the order in which a union was written.
  function expand(node, given = {}) {
    if (ts.isUnionTypeNode(node)) return node.types.flatMap((member) => expand(member, given));
    if (ts.isTypeReferenceNode(node)) {
      const target = declarationOf(checker.getSymbolAtLocation(node.typeName));
      if (ts.isTypeParameterDeclaration(target)) return given[target.name.text];
      if (ts.isTypeAliasDeclaration(target) && !target.getSourceFile().isDeclarationFile) {
        const passed = (target.typeParameters ?? []).map((parameter, index) => [
          parameter.name.text,
          expand(node.typeArguments?.[index] ?? parameter.default, given),
        ]);
        return expand(target.type, Object.fromEntries(passed));
      }
    }
    return membersOf(checker.getTypeFromTypeNode(node));
  }

  const members = declaration.type
    ? expand(declaration.type)
    : membersOf(checker.getTypeAtLocation(declaration));
  if (declaration.questionToken) members.push('undefined');
  return [...new Set(members)]
    .map((member) => (member.includes(' & ') ? `(${member})` : member))
    .join(' | ');
}
