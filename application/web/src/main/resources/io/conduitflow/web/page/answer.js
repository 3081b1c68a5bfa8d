// Asks the form's question, and shows the answer with its pictures.

import {writeAddress} from './address.js';
import {byId, element, fill, table} from './dom.js';
import {withTables} from './pasted.js';
import {showPictures} from './pictures.js';
import {assumptionLine, commandParts, errorBox, placeError, warningBoxes} from './remarks.js';
import {askAnswer} from './server.js';
import {stated} from './settings.js';
import {say, WORDS} from './words.js';

const LONG_TABLE = 12;
const LONG_VALUE = 40;

let project = '';

export async function answer(sheet, signal) {
  const {id} = sheet.question;
  const {sent, files} = withTables(sheet.texts(), sheet.installed);
  const texts = {...sent, ...stated()};
  writeAddress(id, sheet.texts());
  const reply = await askAnswer(id, texts, signal);
  if (!signal.aborted) {
    show(reply, id, texts, files);
    await showPictures(reply.pictures ?? [], id, texts, signal);
  }
}

function show(reply, id, texts, files) {
  const blocks = reply.blocks ?? [];
  const error = placeError(reply.error);
  const isLate = (block, index) => followsPictures(block, index, reply);
  fill(byId('answer'),
    errorBox(error),
    warningBoxes(reply.warnings?.map(warning => warning.message)),
    element('div', {class: 'blocks'}, blocks.filter((block, index) => !isLate(block, index)).map(drawBlock)),
    assumptionLine(reply.assumptions),
    blocks.length > 0 && actions(reply, id, texts, files));
  fill(byId('details'), headed(blocks).filter(isLate).map(drawBlock));
  const found = blocks.filter(block => block.role === 'answer').map(headline);
  fill(byId('headline'), error ?? (found.join(' · ') || say(WORDS.toAnswer)), reply.warnings?.length > 0 && ' ⚠');
}

const headline = block => block.rows[0]?.join(' ');

/** The pictures must stay in sight, so only the answers, and short blocks among the first two, come before them. */
function followsPictures({role, text, rows}, index, reply) {
  const isLong = rows.length > LONG_TABLE || text.split('\n').length > LONG_TABLE;
  return role === 'details' || (role !== 'answer' && (isLong || index > 1) && reply.pictures?.length > 0);
}

/** Where there are several answers, each one's details are headed with it, since the pictures come between them. */
function headed(blocks) {
  const several = blocks.filter(block => block.role === 'answer').length > 1;
  let owner;
  return blocks.map(block => {
    owner = block.role === 'answer' ? block : owner;
    return several && owner && block.role !== 'answer' ? {...block, text: `${headline(owner)}\n${block.text}`.trim()} : block;
  });
}

function drawBlock({role, text, rows}) {
  if (role === 'text') {
    return element(text.includes('\n') ? 'pre' : 'p', {class: 'wide'}, text);
  }
  const pair = ([label, ...values]) => element('div', {class: values.join('').length > LONG_VALUE && 'long'},
    element('dt', {}, label.trim()), element('dd', {}, values.join(' ')));
  return element('div', {class: role === 'table' && 'wide'},
    text && element('h2', {}, text),
    role === 'table' ? table(rows[0], rows.slice(1), {class: 'figures'}) : element('dl', {class: role}, rows.map(pair)));
}

function actions(reply, id, texts, files) {
  const {line, button} = commandParts(reply.command);
  const remember = event => {
    project = event.target.value;
  };
  const note = reply.note && [
    Object.entries(texts).map(([name, value]) => element('input', {type: 'hidden', name, value})),
    element('button', {id: 'note', class: 'main'}, say(WORDS.note)),
    element('input', {
      type: 'text', id: 'project', name: 'project', value: project, input: remember,
      placeholder: say(WORDS.project), 'aria-label': say(WORDS.project),
    })];
  return [
    element('form', {class: 'actions', method: 'post', action: `/page/note/${id}`, target: '_blank'}, note, button),
    line,
    files.length > 0 && element('p', {class: 'help'}, say(WORDS.savePasted, files.join(', ')))];
}
