// Draws one row of the form: its label, its control, its help and the place for its error.

import {element, select} from './dom.js';
import {numberField} from './number-field.js';
import {say, WORDS} from './words.js';

/** `changed` is told of a new value, and `rearranged` of one that may call for other fields. */
export function drawRow(row, sheet, {changed, rearranged}) {
  const {field} = row;
  const id = `field-${field.key}`;
  const attributes = {id, title: say(field.help), 'aria-describedby': `error-${field.key} help-${field.key}`};
  const hasRivals = row.rivals?.length > 1;
  if (hasRivals) {
    attributes['aria-label'] = say(field.label);
  }
  const keys = (row.rivals ?? [field]).map(rival => rival.key).join(' ');
  return element('div', {class: `row ${field.kind}`, 'data-keys': keys, 'data-label': say(field.label)},
    hasRivals ? rivalList(row, sheet, rearranged) : element('label', {for: id}, say(field.label)),
    control(row, attributes, sheet, changed, rearranged),
    element('p', {class: 'help', id: `help-${field.key}`, hidden: speaksForItself(row)}, say(field.help)),
    element('p', {class: 'error', id: `error-${field.key}`, hidden: true}));
}

/** A usual number or list needs no line of help, unless it may also be a word, as the ends of a profile may. */
function speaksForItself({field, rare}) {
  return !rare && field.topic !== 'profile' && (['number', 'flag'].includes(field.kind) || Boolean(field.choices));
}

function rivalList({field, group, rivals}, sheet, rearranged) {
  const topic = sheet.installed.topics.find(each => each.id === field.topic);
  const change = event => {
    sheet.picked[group] = event.target.value;
    rearranged();
  };
  return select(
    {id: `given-${group}`, class: 'rivals', 'aria-label': say(WORDS.givenAs, say(topic.title)), change},
    rivals.map(rival => ({id: rival.key, title: say(rival.label)})),
    field.key);
}

/** Results and notes name a catalogue or a method by its id, so its choice does too. */
function titleOf({id, title}, field) {
  if (!title) {
    return id;
  }
  return ['catalogue', 'method'].includes(field.key) && say(title).toLowerCase() !== id ? `${id} – ${say(title)}` : say(title);
}

function control(row, attributes, sheet, changed, rearranged) {
  const {field} = row;
  const text = sheet.text(field.key);
  const choose = value => {
    sheet.choose(field.key, value);
    rearranged();
  };
  const input = event => {
    sheet.type(field.key, event.target.value);
    changed();
  };
  if (field.kind === 'number') {
    const mayBeFull = row.group === 'level' && !sheet.shape.open && row.rivals.length > 1 && !sheet.isSchedule;
    return numberField(field, {...attributes, placeholder: mayBeFull && say(WORDS.full)}, sheet, changed);
  }
  if (field.kind === 'flag') {
    const change = event => choose(event.target.checked ? 'yes' : '');
    return element('input', {...attributes, type: 'checkbox', checked: text === 'yes', change});
  }
  if (field.kind === 'table') {
    return element('textarea', {...attributes, rows: 5, spellcheck: 'false', placeholder: say(WORDS.paste), input}, text);
  }
  if (field.choices) {
    const none = row.chosen ? [] : [{id: '', title: field.key === 'law' ? say(WORDS.usualLaw) : '–'}];
    const choices = field.choices.map(choice => ({id: choice.id, title: titleOf(choice, field)}));
    return select({...attributes, change: event => choose(event.target.value)}, [...none, ...choices], row.chosen ?? text);
  }
  return element('input', {...attributes, type: 'text', value: text, spellcheck: 'false', input});
}
