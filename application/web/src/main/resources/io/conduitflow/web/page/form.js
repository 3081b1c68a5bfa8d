// Draws the form, and puts an error beside its field.

import {byId, element, fill, radios, svgElement} from './dom.js';
import {drawRow} from './fields.js';
import {rowsOf} from './layout.js';
import {sentence} from './messages.js';
import {say, WORDS} from './words.js';

/** The topics whose rarer fields have been unfolded. */
const unfolded = new Set();

export function drawForm(sheet, changed) {
  const rearranged = () => {
    drawForm(sheet, changed);
    changed();
  };
  const rows = rowsOf(sheet);
  const topics = sheet.installed.topics
    .map(topic => ({...topic, rows: rows.filter(row => row.field.topic === topic.id)}))
    .filter(topic => topic.rows.length > 0);
  const isFolded = topic => topic.rows.every(row => row.rare);
  const draw = topic => drawTopic(topic, sheet, {changed, rearranged});
  fill(byId('form'),
    questionChoice(sheet, rearranged),
    sheet.shape && shapeChoice(sheet, rearranged),
    sheet.isSchedule && element('p', {class: 'help'}, say(WORDS.defaults)),
    topics.filter(topic => !isFolded(topic)).map(draw),
    topics.filter(isFolded).map(draw),
    !sheet.isSchedule && element('button', {class: 'skip'}, say(WORDS.toAnswer)));
}

function questionChoice(sheet, rearranged) {
  const choices = sheet.installed.questions
    .filter(question => question.tables || !sheet.isSchedule)
    .map(({id, title, summary}) => ({id, hint: say(summary), face: element('span', {}, say(title))}));
  return radios('question', say(WORDS.find), choices, sheet.question.id, id => {
    sheet.ask(id);
    rearranged();
  });
}

function shapeChoice(sheet, rearranged) {
  const rank = shape => (shape.surveyed ? 2 : Number(Boolean(shape.open)));
  const choices = [...sheet.installed.shapes].sort((one, other) => rank(one) - rank(other))
    .map(shape => ({id: shape.id, hint: say(shape.title), face: sketch(shape)}));
  const legend = [say(WORDS.shape), element('span', {title: say(sheet.shape.description)}, say(sheet.shape.title))];
  return radios('shape', legend, choices, sheet.shapeId, id => {
    sheet.reshape(id);
    rearranged();
  });
}

function sketch(shape) {
  return element('span', {}, svgElement('svg', {viewBox: '-8 -8 216 216', role: 'img', 'aria-label': say(shape.title)},
    shape.wall
      ? [svgElement('path', {class: 'water', d: shape.water}), svgElement('path', {class: 'wall', d: shape.wall})]
      : svgElement('text', {x: 100, y: 150}, '?')));
}

function drawTopic({id, title, rows}, sheet, listeners) {
  const draw = row => drawRow(row, sheet, listeners);
  const usual = rows.filter(row => !row.rare);
  const rare = rows.filter(row => row.rare);
  const fold = summary => element('details', {
    // A value is never hidden from the one who signs the result.
    open: unfolded.has(id) || rare.some(row => sheet.text(row.field.key)),
    toggle: event => (event.target.open ? unfolded.add(id) : unfolded.delete(id)),
  }, element('summary', {id: `more-${id}`}, summary), rare.map(draw));
  if (usual.length === 0) {
    return element('div', {class: 'topic folded'}, fold(say(title)));
  }
  const dimensions = rows.filter(row => row.needed);
  return element('fieldset', {class: 'topic'},
    element('legend', {}, say(title)),
    dimensions.length > dimensions[0]?.needed && element('p', {class: 'help'}, say(WORDS.anyOf, dimensions[0].needed)),
    usual.map(draw),
    rare.length > 0 && fold(say(WORDS.more)));
}

/** Shows an error beside its field, or clears the last. Returns the field's label, if the form has that field. */
export function markError(error) {
  let label;
  for (const row of byId('form').querySelectorAll('.row')) {
    const isAtFault = row.dataset.keys.split(' ').includes(error?.parameter);
    const message = row.querySelector('.error');
    message.textContent = isAtFault ? sentence(error.message) : '';
    message.hidden = !isAtFault;
    row.querySelector('[id^="field-"]').setAttribute('aria-invalid', isAtFault);
    if (isAtFault) {
      row.closest('details')?.setAttribute('open', '');
      label = row.dataset.label;
    }
  }
  return label;
}
