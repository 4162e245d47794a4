import { gsap } from 'gsap';
import MouseFollower from 'mouse-follower';
import 'mouse-follower/dist/mouse-follower.min.css';

MouseFollower.registerGSAP(gsap);
const cursor = new MouseFollower({ speed: 0.1 });
// Over a link it becomes a disc with a word in it.
document.addEventListener('pointerover', ({ target }) => {
  if (target.closest('a')) cursor.setText('View');
  else cursor.removeText();
});
window.cursor = cursor;
