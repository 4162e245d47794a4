import tippy from 'tippy.js';
import 'tippy.js/dist/tippy.css';

const content = Object.assign(document.createElement('button'), {
  id: 'choice',
  textContent: 'Copy the address',
  onclick: window.choose,
});
tippy('#opener', {
  content,
  trigger: 'click',
  placement: 'bottom',
  interactive: true,
  appendTo: document.body,
});
