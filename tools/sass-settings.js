import { compileString, sassNull } from 'sass';

/** Reads the default settings from the Sass source, in the shape that src/core/settings.ts keeps. */
export function readSassSettings() {
  const settings = { breakpoints: [], containers: [], gutter: '' };
  const source = `
    @use 'media';
    @use 'settings';
    @each $name, $width in settings.$breakpoints { $_: put('breakpoints', '#{media.width-of($name)}', $name); }
    @each $name, $width in settings.$containers { $_: put('containers', '#{$width}', $name); }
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
