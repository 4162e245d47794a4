// The Copy button of every code listing.
addEventListener('click', async ({ target }) => {
  const button = target.closest('[data-copy]');
  if (!button) return;
  const code = button.closest('figure').querySelector('code');
  button.ariaLive = 'polite';
  try {
    await navigator.clipboard.writeText(code.textContent);
    button.textContent = 'Copied';
  } catch {
    // There is no clipboard on plain HTTP, or without permission.
    getSelection().selectAllChildren(code);
    button.textContent = 'Selected: copy it now';
  }
  setTimeout(() => (button.textContent = 'Copy'), 2000);
});
