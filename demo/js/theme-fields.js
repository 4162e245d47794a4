// The theme builder's form: a field for each token, and its state as a query.
import { TOKENS } from './theme-tokens.js';

export const tokens = Object.values(TOKENS).flatMap(Object.entries);

function control(name, { choices, max, min = 0, step = 1, value = '#000000' }) {
  const names = `id="${name}" name="${name}"`;
  if (choices) {
    const options = Object.keys(choices).map((choice) => `<option>${choice}</option>`);
    return `<select ${names}><option>default</option>${options.join('')}</select>`;
  }
  return max === undefined
    ? `<input ${names} type="color" value="${value}">`
    : `<input ${names} type="range" min="${min}" max="${max}" step="${step}" value="${value}">`;
}

function field([name, token]) {
  const auto = `<label><input type="checkbox" name="${name}-auto" aria-label="Auto ${token.label}" checked> Auto</label>`;
  return `<div class="field"><label for="${name}">${token.label}</label>${token.always || token.choices ? '' : auto}${control(name, token)}</div>`;
}

export const fieldsets = () =>
  Object.entries(TOKENS)
    .map(
      ([legend, group]) =>
        `<fieldset><legend>${legend}</legend>${Object.entries(group).map(field).join('')}</fieldset>`,
    )
    .join('');

/** Whether a field has a value of the visitor's, rather than the library's default. */
export const isSet = (field) =>
  field.selectedIndex !== 0 && !field.form.elements[`${field.name}-auto`]?.checked;

function setField(field, value) {
  field.value = value;
  const auto = field.form.elements[`${field.name}-auto`];
  if (auto) auto.checked = false;
}

export const cssValue = ({ type, value }, { choices, unit = 'px' }) =>
  choices?.[value] ?? (type === 'range' ? value + unit : value);

const fieldsOf = (form) => [...form.querySelectorAll('select, [type=color], [type=range]')];

export const queryOf = (form) =>
  new URLSearchParams(
    fieldsOf(form)
      .filter(isSet)
      .map(({ name, value }) => [name, value.replace('#', '')]),
  );

function accepts({ type, options, min, max }, value) {
  if (type === 'color') return /^[\da-f]{6}$/i.test(value);
  if (type === 'range') return /^-?[\d.]+$/.test(value) && +value >= +min && +value <= +max;
  return [...options].some((option) => option.value === value);
}

/** Fills the form from a query, and gives the parameters whose values it could not take. */
export function restore(form, query) {
  const refused = [];
  for (const field of fieldsOf(form).filter(({ name }) => query.has(name))) {
    const value = query.get(field.name);
    if (accepts(field, value)) setField(field, field.type === 'color' ? `#${value}` : value);
    else refused.push(`${field.name}=${value}`);
  }
  return refused;
}
