// The Copy button of every code listing. One with a value gives that, rather than what is listed.
addEventListener('click', async ({ target }) => {
  const button = target.closest('[data-copy]');
  if (!button) return;
  const code = button.closest('figure').querySelector('code');
  const text = button.dataset.copy || code.textContent;
  button.dataset.label ??= button.textContent;
  button.ariaLive = 'polite';
  try {
    await navigator.clipboard.writeText(text);
    button.textContent = 'Copied';
  } catch {
    // There is no clipboard on plain HTTP, or without permission.
    if (text !== code.textContent) code.textContent = text;
    getSelection().selectAllChildren(code);
    button.textContent = 'Selected: copy it now';
  }
  setTimeout(() => (button.textContent = button.dataset.label), 2000);
});
