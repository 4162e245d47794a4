const NARROWEST = 280;
const KEY_STEP = 20;
const TALLEST = 560;
const SMALLEST_SCALE = 0.55;

const template = `
  <div class="frame-tools" role="group">
    <button type="button" value="0">Fit</button>
    <button type="button" value="360">360</button>
    <button type="button" value="768">768</button>
    <button type="button" value="1280">1280</button>
    <span></span>
    <button type="button" name="rtl" aria-pressed="false" title="Right to left">RTL</button>
    <a target="_blank">Open</a>
  </div>
  <div class="frame-stage">
    <div class="frame-window"><iframe loading="lazy"></iframe></div>
    <div class="frame-handle" role="slider" tabindex="0" aria-valuemin="${NARROWEST}"></div>
  </div>`;

/**
 * A live page whose width and direction the visitor chooses. Attributes: `src`, `label`, `height`,
 * `width` to start at, `least` width that its layout needs, `grow` to get as tall as its content, and
 * `embedded` for a page that is nothing on its own.
 * A width that there is no room for is shown scaled down.
 */
class DemoFrame extends HTMLElement {
  /** In the page's own pixels; 0 takes all the room. */
  #width = 0;
  /** The width that the whole stage stands for, where that is more than it has. */
  #span = 0;
  /** Unset until the visitor overrides the page's own direction. */
  #direction;
  #parts;

  connectedCallback() {
    if (this.#parts) return;
    this.innerHTML = template;
    const find = (selector) => this.querySelector(selector);
    const { frame, handle, rtl, stage, presets } = (this.#parts = {
      frame: find('iframe'),
      handle: find('.frame-handle'),
      rtl: find('[name=rtl]'),
      stage: find('.frame-stage'),
      readout: find('span'),
      presets: this.querySelectorAll('[value]'),
    });
    const label = this.getAttribute('label');
    frame.title = label;
    frame.src = this.getAttribute('src');
    find('.frame-tools').ariaLabel = `View of: ${label}`;
    handle.ariaLabel = `Width of: ${label}`;
    find('a').hidden = this.hasAttribute('embedded');

    for (const preset of presets) preset.onclick = () => this.#choose(Number(preset.value));
    rtl.onclick = () => {
      this.#direction = rtl.ariaPressed === 'true' ? 'ltr' : 'rtl';
      this.#dressPage();
    };
    handle.onpointerdown = (event) => this.#drag(event);
    handle.onkeydown = (event) => this.#step(event);
    frame.addEventListener('load', () => {
      this.#dressPage();
      if (this.hasAttribute('grow')) this.#growWithPage();
    });
    const aimLink = () => {
      const address = new URL(frame.src);
      address.searchParams.set('scheme', document.documentElement.dataset.scheme);
      find('a').href = address;
    };
    aimLink();
    document.addEventListener('schemechange', aimLink);
    new ResizeObserver(() => this.#layOut()).observe(stage);
    stage.style.height = `${this.getAttribute('height')}px`;
    this.#choose(Number(this.getAttribute('width')));
  }

  get #view() {
    const { stage, handle } = this.#parts;
    const room = Math.max(1, stage.clientWidth - handle.offsetWidth);
    const least = Number(this.getAttribute('least'));
    const legible = room / least >= SMALLEST_SCALE ? least : 0;
    const widest = Math.max(room, this.#span || legible, NARROWEST);
    return { widest, scale: room / widest, width: Math.min(this.#width || widest, widest) };
  }

  #choose(width) {
    this.#width = this.#span = width;
    this.#layOut();
  }

  #resize(width) {
    this.#width = Math.round(Math.max(NARROWEST, Math.min(width, this.#view.widest)));
    this.#layOut();
  }

  #drag({ pointerId, clientX: start }) {
    const { handle } = this.#parts;
    const { width, scale } = this.#view;
    handle.setPointerCapture(pointerId);
    handle.onpointermove = ({ clientX }) => this.#resize(width + (clientX - start) / scale);
    handle.onlostpointercapture = () => (handle.onpointermove = null);
  }

  #step(event) {
    const steps = {
      ArrowLeft: -1,
      ArrowDown: -1,
      ArrowRight: 1,
      ArrowUp: 1,
      PageDown: -5,
      PageUp: 5,
      Home: -Infinity,
      End: Infinity,
    }[event.key];
    if (!steps || event.altKey || event.metaKey) return;
    event.preventDefault();
    this.#resize(this.#view.width + steps * KEY_STEP);
  }

  #layOut() {
    const { frame, handle, readout, presets } = this.#parts;
    const { widest, scale, width } = this.#view;
    frame.parentElement.style.width = `${width * scale}px`;
    Object.assign(frame.style, { width: `${width}px`, height: `${100 / scale}%`, scale });
    readout.textContent = `${width} px${scale < 1 ? ` at ${Math.round(scale * 100)}%` : ''}`;
    Object.assign(handle, {
      ariaValueMax: widest,
      ariaValueNow: width,
      ariaValueText: `${width} pixels`,
    });
    for (const preset of presets) preset.ariaPressed = Number(preset.value) === this.#width;
  }

  #dressPage() {
    const { frame, rtl } = this.#parts;
    const root = frame.contentDocument?.documentElement;
    if (!root) return;
    if (this.#direction) root.dir = this.#direction;
    rtl.ariaPressed = root.dir === 'rtl';
  }

  /** It never shrinks, so that the manual stays still while the handle is dragged. */
  #growWithPage() {
    const { frame, stage } = this.#parts;
    const { contentWindow: view, contentDocument: page } = frame;
    if (!page?.body) return;
    const grow = () => {
      const wanted = Math.min(page.body.offsetHeight * this.#view.scale, TALLEST);
      if (wanted > stage.offsetHeight + 1) stage.style.height = `${Math.ceil(wanted)}px`;
    };
    new view.ResizeObserver(() => requestAnimationFrame(grow)).observe(page.body);
  }
}

customElements.define('demo-frame', DemoFrame);
