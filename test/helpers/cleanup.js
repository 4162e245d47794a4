const undos = [];

/** Registers work for the end of the current test. The newest runs first, unless it asks to be last. */
export function onCleanup(undo, { last = false } = {}) {
  if (!undos.includes(undo)) undos[last ? 'unshift' : 'push'](undo);
}

export async function cleanUp() {
  while (undos.length) await undos.pop()();
}
