// The manual's examples name pages that do not exist, so nothing in one leaves its frame.
{
  const staysHere = (link) =>
    link.getAttribute('href').startsWith('#') && !link.target && !link.hasAttribute('download');

  addEventListener('click', (event) => {
    const link = event.composedPath().find((node) => node.matches?.('a[href], area[href]'));
    if (link && !staysHere(link)) event.preventDefault();
  });

  addEventListener('submit', (event) => {
    if (event.target.getAttribute('method') !== 'dialog') event.preventDefault();
  });

  // As a server would, on the next page.
  addEventListener('ui-page', ({ target, detail }) => (target.page = detail.page), true);
}
