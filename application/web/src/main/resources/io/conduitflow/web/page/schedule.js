// Solves a dropped table, and shows what became of its columns and rows.

import {Columns} from './columns.js';
import {byId, element, fill, table} from './dom.js';
import {sentence} from './messages.js';
import {withTables} from './pasted.js';
import {assumptionLine, commandParts, errorBox, placeError} from './remarks.js';
import {reviewTable, solveTable} from './server.js';
import {stated} from './settings.js';
import {say, WORDS} from './words.js';

/** The file's name, its bytes as they were when it was dropped, and its columns. */
let upload;

export function takeFile(file) {
  upload = {name: file.name, bytes: file.arrayBuffer().catch(() => null), columns: new Columns()};
}

export function drawDropZone(take) {
  const change = event => event.target.files.length > 0 && take(event.target.files[0]);
  fill(byId('drop'), element('label', {},
    element('input', {type: 'file', id: 'file', accept: '.csv,.tsv,.txt,.xlsx', change}),
    element('strong', {}, upload?.name ?? say(WORDS.drop)),
    element('span', {class: 'help'}, say(upload ? WORDS.drop : WORDS.dropHint))));
}

export async function review(sheet, signal, changed) {
  fill(byId('headline'));
  if (!upload) {
    return;
  }
  const {name, columns} = upload;
  const {id} = sheet.question;
  const query = new URLSearchParams({file: name, ...withTables(sheet.texts(), sheet.installed).sent, ...stated()});
  columns.addTo(query);
  const bytes = await upload.bytes;
  const reply = bytes ? await reviewTable(id, query, bytes, signal) : {error: {message: say(WORDS.unreadable)}};
  if (signal.aborted) {
    return;
  }
  placeError(reply.error);
  const summary = reply.error ? sentence(reply.error.message) : say(WORDS.counts, reply.solved, reply.warned, reply.failed);
  const reading = columns.draw(reply, sheet.installed, changed);
  fill(byId('review'),
    reply.error ? errorBox(summary) : element('p', {id: 'counts', class: reply.failed > 0 ? 'failed' : ''}, summary),
    assumptionLine(reply.assumptions),
    !reply.error && actions(reply.command, format => download(id, query, bytes, name, format)),
    reading && [element('h2', {}, say(WORDS.columns)), reading],
    (reply.notes ?? []).map(note => element('p', {class: 'help'}, note)),
    rowList('failures', reply.failures, reply.failed),
    rowList('warnings', reply.warnings, reply.warned));
  fill(byId('headline'), summary);
}

function actions(command, save) {
  const {line, button} = commandParts(command);
  const saver = format => element(
    'button', {id: `download-${format}`, class: format === 'xlsx' && 'main', click: () => save(format)}, say(WORDS[format]));
  return [element('div', {class: 'actions'}, saver('xlsx'), saver('csv'), button), line];
}

function rowList(id, rows = [], count = 0) {
  const listed = new Set(rows.map(row => row.line)).size;
  const header = [WORDS.line, WORDS.why, WORDS.cells].map(word => say(word));
  return rows.length > 0 && [
    element('h2', {}, say(WORDS[id])),
    count > listed && element('p', {class: 'help'}, say(WORDS.firstOnly, listed)),
    table(header, rows.map(row => [row.line, sentence(row.message), row.cells.join(' | ')]), {id})];
}

async function download(id, query, bytes, name, format) {
  const {file, error} = await solveTable(id, `${query}&as=${format}`, bytes);
  if (error) {
    byId('review').prepend(errorBox(sentence(error.message)));
    return;
  }
  const href = URL.createObjectURL(file);
  element('a', {href, download: `${name.replace(/\.[^.]*$/, '')}-${say(WORDS.results)}.${format}`}).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
