// The analyzer describes source files. This plugin narrows that to what a user can import: one module
// for each entry, public members only, and types that name nothing private.
import { typeText } from './type-text.js';

const unwrapped = ({ description, ...doc }) => ({
  ...doc,
  description: description?.replace(/\s*\n\s*/g, ' '),
});

export function publicApiPlugin(entries, sources) {
  const typeOf = (node) => ({ text: typeText(node, sources) });
  const exported = new Map(entries.flatMap(sources.exportsOf));

  function publicElement(element, node) {
    if (!element.tagName) throw new Error(`${element.name} is exported, and has no @tag.`);
    const instance = sources.checker.getTypeAtLocation(node);
    const declared = (name) =>
      instance.getProperty(name)?.declarations.find((it) => !it.getSourceFile().isDeclarationFile);
    const { members = [], attributes = [], events = [] } = element;
    // The base classes are private, so what they give is told as the element's own.
    const own = (doc, typed) => ({
      ...unwrapped(doc),
      inheritedFrom: undefined,
      type: typed && typeOf(typed),
    });
    return {
      ...element,
      superclass: { name: 'ReactiveElement', package: '@lit/reactive-element' },
      // The analyzer takes any assignment in a constructor for a field.
      members: members
        .filter(({ name, privacy = 'public' }) => privacy === 'public' && declared(name))
        .map((it) => own(it, it.kind === 'field' ? declared(it.name) : undefined))
        .map((it) => ({ ...it, attribute: it.attribute?.toLowerCase() })),
      // Lit names an attribute after its property in lower case, which the analyzer misses.
      attributes: attributes.map((it) => ({
        ...own(it, declared(it.fieldName)),
        name: it.name.toLowerCase(),
      })),
      events: events.map((it) => {
        if (exported.has(it.type?.text)) return own(it, exported.get(it.type.text));
        throw new Error(`"@fires {Type} ${it.name}" needs a type that an entry exports.`);
      }),
    };
  }

  return {
    name: 'navgrid: public API',
    collectPhase({ ts, node }) {
      const isProperties = (it) => ts.isPropertyDeclaration(it) && it.name.text === 'properties';
      if (ts.isSpreadAssignment(node) && ts.findAncestor(node, isProperties)) {
        throw new Error(`The analyzer cannot read a spread. Write out ${node.parent.getText()}.`);
      }
    },
    packageLinkPhase({ customElementsManifest: manifest }) {
      const describe = (node) => {
        const doc = manifest.modules
          .find(({ path }) => path === node.getSourceFile().fileName)
          .declarations.find(({ name }) => name === node.name.text);
        if (doc?.kind === 'class') return unwrapped(publicElement(doc, node));
        if (doc?.kind === 'variable') return { ...doc, type: typeOf(node), default: undefined };
        return doc && unwrapped(doc);
      };
      // Types have no place in a manifest, and so no description.
      const docs = new Map([...exported].map(([name, node]) => [name, describe(node)]));
      const valuesOf = (entry) =>
        sources.exportsOf(entry).flatMap(([name]) => docs.get(name) ?? []);
      // An element belongs to its own entry, not to the one that gathers several.
      const narrowestFirst = entries.toSorted((a, b) => valuesOf(a).length - valuesOf(b).length);
      const homeOf = (doc) => narrowestFirst.find((entry) => valuesOf(entry).includes(doc));
      const exportOf = (kind, name, doc) => ({
        kind,
        name,
        declaration: { name: doc.name, module: homeOf(doc).path },
      });

      // The analyzer claims 1.0.0, which has neither `cssStates` nor `readonly`.
      manifest.schemaVersion = '2.1.0';
      manifest.modules = entries.map((entry) => {
        const declarations = valuesOf(entry).filter((doc) => homeOf(doc) === entry);
        const exports = [
          ...valuesOf(entry).map((doc) => exportOf('js', doc.name, doc)),
          ...declarations
            .filter((doc) => doc.tagName)
            .map((doc) => exportOf('custom-element-definition', doc.tagName, doc)),
        ];
        return { kind: 'javascript-module', path: entry.path, declarations, exports };
      });
    },
  };
}
