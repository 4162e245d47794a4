import Swiper from 'swiper';
import 'swiper/css';
import 'swiper/css/effect-fade';
import { EffectFade } from 'swiper/modules';

const slide = (color) => `<a class="swiper-slide" href="#slide" style="background: ${color}"></a>`;
document.body.insertAdjacentHTML(
  'beforeend',
  `<div class="swiper" style="position: fixed; inset: 0; z-index: 0">
    <div class="swiper-wrapper">${['blue', 'navy', 'red'].map(slide).join('')}</div></div>`,
);
const swiper = new Swiper('.swiper', { modules: [EffectFade], effect: 'fade', rewind: true });

// Swiper's own event for the end of a fade does not come if the fade has had no frame to start in.
window.nextSlide = () => {
  swiper.slideNext(100);
  return Promise.allSettled(
    swiper.el.getAnimations({ subtree: true }).map(({ finished }) => finished),
  );
};
