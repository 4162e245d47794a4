// Added to every recipe and example as the site serves it, and to none that is copied. A classic
// script at the end of the head, so that it sees the page's styles and acts before the first paint.
{
  const site = frameElement && parent;
  const { colorScheme } = getComputedStyle(document.documentElement);

  // A page that is only light, or only dark, stays as it was written.
  if (colorScheme.includes('light') && colorScheme.includes('dark')) {
    const style = document.head.appendChild(document.createElement('style'));
    const apply = () => {
      const scheme =
        site?.document.documentElement.dataset.scheme ??
        new URLSearchParams(location.search).get('scheme');
      if (/^(light|dark)$/.test(scheme)) style.textContent = `:root { color-scheme: ${scheme} }`;
    };
    apply();
    site?.document.addEventListener('schemechange', apply);
  }

  // Going to a fragment, like focus() and scrollIntoView(), scrolls every page around a frame too.
  const FRAMES_HELD = 4;
  async function holdSite() {
    const { scrollX, scrollY } = site;
    for (let frame = 0; frame < FRAMES_HELD; frame++) {
      await new Promise(site.requestAnimationFrame.bind(site));
      if (site.scrollY !== scrollY) site.scrollTo(scrollX, scrollY);
    }
  }
  if (site) for (const type of ['click', 'submit']) addEventListener(type, holdSite, true);
}
