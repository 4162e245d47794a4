import { compileString, sassNull } from 'sass';

/** Reads from the Sass source what the scripts share: the default settings, and what a child is. */
export function readSassSettings() {
  const settings = { breakpoints: [], containers: [], gutter: '', children: [] };
  const source = `
    @use 'core/children';
    @use 'media';
    @use 'settings';
    @each $name, $width in settings.$breakpoints { $_: put('breakpoints', '#{media.width-of($name)}', $name); }
    @each $name, $width in settings.$containers { $_: put('containers', '#{$width}', $name); }
    @each $name, $selector in children.$exported { $_: put('children', $selector, $name); }
    $_: put('gutter', '#{settings.$gutter}', '');
  `;
  const put = (parameters) => {
    const [key, value, name] = parameters.map(({ text }) => text);
    if (name) settings[key].push([name, value]);
    else settings[key] = value;
    return sassNull;
  };
  compileString(source, { loadPaths: ['styles'], functions: { 'put($key, $value, $name)': put } });
  return settings;
}
