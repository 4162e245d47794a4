import { features, lackedBy } from './support.js';

const owners = { ...features.javascript.builtins, ...features.api };

/** The names of a type and of everything that it extends. */
function typeNames(type) {
  if (type.isUnionOrIntersection()) return type.types.flatMap(typeNames);
  const bases = (type.target ?? type).getBaseTypes() ?? [];
  return [type.symbol?.name.replace(/^Readonly|Constructor$/, ''), ...bases.flatMap(typeNames)];
}

/**
 * An ESLint rule against globals, methods and properties that a supported browser lacks. Published
 * rules miss static and inherited members, such as `URL.parse` and `element.moveBefore`.
 */
export const supportedApis = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const { program, getSymbolAtLocation, getTypeAtLocation } = context.sourceCode.parserServices;
    const checker = program.getTypeChecker();

    function candidates({ name, parent }, isMember) {
      if (!isMember) return [owners[name], owners.Window[name]];
      const type = checker.getApparentType(getTypeAtLocation(parent.object).getNonNullableType());
      return [parent.object.name, ...typeNames(type)].flatMap((owner) => [
        owners[owner]?.[name],
        owners[owner]?.[`${name}_static`],
      ]);
    }

    return {
      Identifier(node) {
        if (node.parent.type === 'TSTypeReference') return;
        const declarations = getSymbolAtLocation(node)?.declarations;
        if (!declarations?.some((at) => program.isSourceFileDefaultLibrary(at.getSourceFile())))
          return;
        const feature = candidates(node, node.parent.property === node).find(
          (found) => found?.__compat,
        );
        const browsers = feature && lackedBy(feature);
        // Called as `name?.()`, it is an enhancement.
        const use = node.parent.property === node ? node.parent.parent : node.parent;
        const isGuarded = use.optional && [node, node.parent].includes(use.callee ?? use.object);
        if (browsers && !isGuarded) {
          context.report({ node, message: `${node.name} is missing in ${browsers}.` });
        }
      },
    };
  },
};
