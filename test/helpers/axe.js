import { settled } from './wait.js';

const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

async function axeIn(view) {
  if (!view.axe) {
    const response = await fetch('/node_modules/axe-core/axe.min.js');
    view.eval(await response.text());
  }
  return view.axe;
}

/** Fails where axe finds a WCAG 2.2 AA violation in an element or a document, by default the body. */
export async function expectAccessible(root = document.body, { tags = [], rules = {} } = {}) {
  const page = root.ownerDocument ?? root;
  await settled(page);
  const axe = await axeIn(page.defaultView);
  const { violations } = await axe.run(root, {
    runOnly: [...WCAG_22_AA, ...tags],
    resultTypes: ['violations'],
    rules,
  });
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`),
  );
  if (found.length) throw new Error(`axe found violations:\n${found.join('\n')}`);
}
