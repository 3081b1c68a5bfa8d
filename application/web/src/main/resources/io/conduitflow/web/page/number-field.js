// A number with a list of units beside it. A unit that is typed after the number overrides the list.

import {element, select} from './dom.js';
import {withId} from './layout.js';
import {settings} from './settings.js';
import {say, WORDS} from './words.js';

const NUMBER = /^[-+−]?[\d.,][\d.,\s]*(?:e[-+]?\d+)?/i;
const FRACTION = /^\d+\/\d+$/;

const isBare = text => NUMBER.exec(text)?.[0] === text;

export const typeset = unit => unit.replace(/(?<=[a-z])2\b/, '²').replace(/(?<=[a-z])3\b/, '³').replace(/^um$/, 'µm');

/** Gives French its decimal comma, except to a number such as 1.250, where a comma could be one of thousands. */
function localised(number) {
  const isSafe = /^\d+\.\d+$/.test(number) && !/^[1-9]\d{0,2}\.\d{3}$/.test(number);
  return settings.lang === 'fr' && isSafe ? number.replace('.', ',') : number;
}

/** Parts a text into what the box shows and what the list shows. A bare number is SI, as it is for the command. */
function split(text, field, quantity) {
  const number = NUMBER.exec(text)?.[0] ?? '';
  const unit = text.slice(number.length).trim();
  if (number && (unit === '' || quantity.units.includes(unit))) {
    return [number.trim(), unit || quantity.bare];
  }
  return [text, field[settings.units] ?? quantity[settings.units]];
}

export function numberField(field, attributes, sheet, changed) {
  const quantity = withId(sheet.installed.quantities, field.quantity);
  const [number, unit] = split(sheet.text(field.key).trim(), field, quantity);
  const symbols = quantity.bare === '' ? ['', ...quantity.units] : quantity.units;
  const box = element('input', {...attributes, type: 'text', value: localised(number), spellcheck: 'false', input: update});
  const list = symbols.length > 1 && select(
    {id: `unit-${field.key}`, class: 'unit', 'aria-label': say(WORDS.unitOf, say(field.label)), change: update},
    symbols.map(symbol => ({id: symbol, title: typeset(symbol) || '–'})),
    unit);

  function takesListedUnit() {
    const typed = box.value.trim();
    return typed === '' || isBare(typed) || (FRACTION.test(typed) && field.quantity === 'length');
  }

  function markList() {
    if (list) {
      list.disabled = !takesListedUnit();
    }
  }

  function update() {
    const typed = box.value.trim();
    markList();
    sheet.type(field.key, list && typed && takesListedUnit() ? typed + list.value : typed);
    changed();
  }

  markList();
  return [box, list || element('span', {class: 'unit'}, symbols[0])];
}
