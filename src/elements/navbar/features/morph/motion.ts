// One morph. The panels keep their sizes, so that no text wraps anew and no observer runs. They lose
// their paint to the glider, ride along with it, and are cut to its outline.
import { isRtl, windowOf } from '../../../../core/dom.js';
import { createScope } from '../../../../core/effect.js';
import { adopt } from '../../../../core/sheets.js';
import { rootOf } from '../../../../core/tree.js';
import styles from '../../../../generated/elements/navbar/features/morph/panel.css.js';
import { endClosing } from '../../../../overlay/closing.js';
import { copyBackdrop, lookOf, opacityOf, rectangleOf, type Rectangle } from './look.js';

export interface Morph {
  /** The panels that ride on the glider. */
  readonly panels: HTMLElement[];
  /** Undoes it, for another morph to go on from where it was. */
  readonly stop: () => void;
  /** Jumps to its end. */
  readonly finish: () => void;
  /** Has it fade as it glides on, when its panel has closed. */
  readonly fadeOut: () => void;
}

interface MorphOptions {
  readonly target: HTMLElement;
  /** The closed panels that are still on screen, oldest first. */
  readonly leaving: HTMLElement[];
  readonly interrupted?: Morph;
  readonly onEnd: () => void;
}

/** How far along the way the old content has gone, and the new starts to show. */
const [GONE_AT, SHOWS_FROM] = [0.55, 0.3];

/** The browser has read the tokens for the glider, so whatever they hold, these are valid. */
function timingOf(glider: Element): KeyframeAnimationOptions & { duration: number } {
  const { animationDuration, animationTimingFunction } = getComputedStyle(glider);
  return {
    duration: parseFloat(animationDuration) * 1000,
    easing: /^[\w-]+(\(.*?\))?/.exec(animationTimingFunction)![0],
    fill: 'both',
  };
}

/** Gives a function that puts a panel in the starting corner of a rectangle, cut to that. */
function riderFor(panel: HTMLElement): (box: Rectangle, look: Keyframe) => Keyframe {
  const own = rectangleOf(panel);
  const holdsRight = isRtl(panel);
  const holdsBottom = panel.parentElement!.dataset.opens === 'above';
  return (box, { borderTopLeftRadius }) => {
    const [wider, taller] = [own.width - box.width, own.height - box.height];
    const [left, top] = [holdsRight ? wider : 0, holdsBottom ? taller : 0];
    const radius = parseFloat(String(borderTopLeftRadius));
    return {
      translate: `${box.left - own.left - left}px ${box.top - own.top - top}px`,
      clipPath: `inset(${top}px ${wider - left}px ${taller - top}px ${left}px round ${radius}px)`,
    };
  };
}

/** Glides to a panel. With no motion to be had, it gives nothing. */
export function startMorph(glider: HTMLElement, options: MorphOptions): Morph | undefined {
  const { target, leaving, interrupted, onEnd } = options;
  const panels = [...leaving, target];
  const source = interrupted ? glider : leaving.at(-1)!;
  const [from, fromLook] = [rectangleOf(source), { ...lookOf(source), opacity: opacityOf(source) }];
  const opacities = panels.map((panel) =>
    panel !== target || interrupted?.panels.includes(panel) ? opacityOf(panel) : 0,
  );
  interrupted?.stop();
  const timing = timingOf(glider);
  if (!timing.duration) return undefined;
  const [to, toLook] = [rectangleOf(target), { ...lookOf(target), opacity: 1 }];
  const riders = panels.map(riderFor);
  copyBackdrop(target, glider);

  const [scope, stop] = createScope();
  const animate = (box: Element, keyframes: Keyframe[]): Animation => {
    const animation = box.animate(keyframes, timing);
    scope.onStop(() => animation.cancel());
    return animation;
  };
  const mark = (box: Element, name: string): void => {
    box.classList.add(name);
    scope.onStop(() => box.classList.remove(name));
  };
  const finish = (): void => {
    stop();
    // Their own fades would now show.
    for (const panel of panels) {
      endClosing(panel);
      for (const fade of panel.getAnimations()) {
        if ((fade as CSSAnimation).animationName === 'appear') fade.finish();
      }
    }
    onEnd();
  };

  mark(glider, 'gliding');
  const glide = animate(glider, [fromLook, toLook]);
  glide.onfinish = finish;
  for (const [index, panel] of panels.entries()) {
    const [ride, opacity] = [riders[index]!, opacities[index]!];
    scope.onStop(adopt(rootOf(panel), styles));
    mark(panel, 'riding');
    animate(panel, [ride(from, fromLook), ride(to, toLook)]);
    animate(
      panel,
      panel === target
        ? [{ opacity }, { opacity, offset: SHOWS_FROM }, { opacity: 1 }]
        : [{ opacity }, { opacity: 0, offset: GONE_AT }, { opacity: 0 }],
    );
  }
  // The panel is about to be placed anew, or to have something hang from it.
  for (const type of ['scroll', 'resize']) scope.listen(windowOf(glider), type, finish);
  for (const type of ['click', 'input']) scope.capture(target, type, finish);
  scope.capture(target, 'ui-beforetoggle', (event) => {
    if ((event.target as Element).shadowRoot?.querySelector('.floats')) finish();
  });

  return {
    panels,
    stop,
    finish,
    fadeOut() {
      if (glider.classList.contains('closing')) return;
      const fades = [glider, ...panels].map((box) =>
        animate(box, [{ opacity: opacityOf(box) }, { opacity: 0 }]),
      );
      mark(glider, 'closing');
      glide.onfinish = null;
      fades[0]!.onfinish = finish;
    },
  };
}
