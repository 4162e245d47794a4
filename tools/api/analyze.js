import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import { publicApiPlugin } from './plugin.js';

/** The sources behind these entries, read by the analyzer's own version of TypeScript. */
export function readSources(entries) {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, '.');
  const roots = entries.map(({ source }) => source);
  const program = ts.createProgram(roots, options);
  const checker = program.getTypeChecker();
  const declarationOf = (symbol) =>
    (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)
      .declarations[0];
  return {
    checker,
    declarationOf,
    modules: program.getSourceFiles().filter((file) => !file.isDeclarationFile),
    /** What an entry exports, types included, as `[name, declaration]`. */
    exportsOf: ({ source }) =>
      checker
        .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(source)))
        .map((symbol) => [symbol.name, declarationOf(symbol)]),
  };
}

/** The Custom Elements Manifest of these entries. */
export function analyze(entries) {
  const sources = readSources(entries);
  return create({
    modules: sources.modules,
    plugins: [publicApiPlugin(entries, sources), ...litPlugin()],
  });
}
