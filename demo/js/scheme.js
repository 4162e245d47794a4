// A classic script, so that a saved choice of light or dark applies before the first paint.
{
  const KEY = 'navgrid-scheme';
  const { dataset } = document.documentElement;
  const system = matchMedia('(prefers-color-scheme: dark)');
  let chosen;
  try {
    chosen = localStorage.getItem(KEY);
  } catch {
    // Storage is switched off; the system's scheme applies.
  }

  const apply = () => {
    dataset.scheme = chosen ?? (system.matches ? 'dark' : 'light');
    document.getElementById('scheme')?.setAttribute('aria-pressed', dataset.scheme === 'dark');
    document.dispatchEvent(new Event('schemechange'));
  };

  apply();
  system.addEventListener('change', apply);
  addEventListener('DOMContentLoaded', apply);
  addEventListener('click', ({ target }) => {
    if (!target.closest('#scheme')) return;
    chosen = dataset.scheme === 'dark' ? 'light' : 'dark';
    apply();
    try {
      localStorage.setItem(KEY, chosen);
    } catch {
      // The choice then lasts for this page only.
    }
  });
}
