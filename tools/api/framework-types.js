// Declarations that type the tags in each framework's templates. They go in dist/types/.
import { posix } from 'node:path';

const comment = (text) => (text ? `/** ${text} */\n` : '');
const camelCase = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());

const SHARED = `
/** What a template may give a property: numbers and booleans also as the text of an attribute. */
type Written<Value> =
  | Value
  | (Value extends boolean ? \`\${Value}\` | '' : Value extends number ? \`\${Value}\` : never)
  | (string extends Value ? number : never)
  | null
  | undefined;

type Listener<Target, Fired> = ((event: Fired & { currentTarget: Target }) => void) | null | undefined;
`;

/** An interface with an element's attributes, under both their names, and its listeners. */
function propsInterface({ name, attributes, events }, listenerNames) {
  const lines = [
    ...attributes.flatMap(({ name: attribute, fieldName, description }) =>
      [...new Set([attribute, fieldName])].map(
        (key) => `${comment(description)}'${key}'?: Written<${name}['${fieldName}']>;`,
      ),
    ),
    ...events.flatMap(({ name: event, type, description }) =>
      listenerNames(event).map(
        (key) => `${comment(description)}'${key}'?: Listener<${name}, ${type.text}>;`,
      ),
    ),
  ];
  return `interface ${name}Props {\n${lines.join('\n').replace(/^/gm, '  ')}\n}\n`;
}

const FRAMEWORKS = {
  react: {
    // React listens to whatever follows `on`, exactly as written.
    listenerNames: (event) => [`on${event}`, `on${event}Capture`],
    declare: (tags) => `
import type { DetailedHTMLProps, HTMLAttributes } from 'react';

type Tag<Target, Props> = Props &
  Omit<DetailedHTMLProps<HTMLAttributes<Target>, Target>, keyof Props> & { class?: string | undefined };

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
${tags}
    }
  }
}`,
  },
  preact: {
    listenerNames: (event) => [`on${event}`, `on${event}Capture`],
    declare: (tags) => `
import type { HTMLAttributes } from 'preact';

type Tag<Target extends EventTarget, Props> = Props & Omit<HTMLAttributes<Target>, keyof Props>;

declare module 'preact' {
  namespace JSX {
    interface IntrinsicElements {
${tags}
    }
  }
}`,
  },
  solid: {
    listenerNames: (event) => [`on:${event}`],
    declare: (tags) => `
import type { JSX } from 'solid-js';

type Tag<Target, Props> = Props & Omit<JSX.HTMLAttributes<Target>, keyof Props>;

declare module 'solid-js' {
  namespace JSX {
    interface IntrinsicElements {
${tags}
    }
  }
}`,
  },
  vue: {
    listenerNames: (event) => [camelCase(`on-${event}`)],
    declare: (tags) => `
import type { HTMLAttributes, PublicProps } from 'vue';

type Tag<Target, Props> = new () => Target & {
  /** For checking templates only: the element has no such property. */
  $props: Props & Omit<HTMLAttributes, keyof Props> & PublicProps;
};

declare module 'vue' {
  interface HTMLAttributes {
    slot?: string | undefined;
  }
  interface GlobalComponents {
${tags}
  }
}`,
  },
  svelte: {
    listenerNames: (event) => [`on${event}`, `on${event}capture`, `on:${event}`],
    declare: (tags) => `
import type { HTMLAttributes } from 'svelte/elements';

type Tag<Target extends EventTarget, Props> = Props & Omit<HTMLAttributes<Target>, keyof Props>;

declare module 'svelte/elements' {
  interface SvelteHTMLElements {
${tags}
  }
}`,
  },
};

/** The text of each file, by its path. */
export function frameworkTypes(elements) {
  const imports = elements.map(
    ({ name, path }) => `import type { ${name} } from '${posix.relative('dist/types', path)}';`,
  );
  const tags = elements
    .map(
      ({ name, tagName, description }) =>
        `${comment(description)}'${tagName}': Tag<${name}, ${name}Props>;`,
    )
    .join('\n')
    .replace(/^/gm, '      ');
  const files = {};
  for (const [framework, { listenerNames, declare }] of Object.entries(FRAMEWORKS)) {
    files[`dist/types/${framework}.js`] = 'export {};\n';
    files[`dist/types/${framework}.d.ts`] = [
      imports.join('\n') + declare(tags),
      SHARED,
      ...elements.map((element) => propsInterface(element, listenerNames)),
      // Without this, a declaration file exports everything in it.
      'export {};\n',
    ].join('\n');
  }
  return files;
}
