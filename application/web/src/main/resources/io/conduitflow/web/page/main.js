// Starts the page, and ties the header, the form and the results together.

import {readAddress} from './address.js';
import {answer} from './answer.js';
import {byId, element, fill, radios} from './dom.js';
import {drawForm} from './form.js';
import {learnFields} from './messages.js';
import {drawDropZone, review, takeFile} from './schedule.js';
import {describeForm, latestOnly} from './server.js';
import {CHOICES, settings} from './settings.js';
import {say, WORDS} from './words.js';
import {Worksheet} from './worksheet.js';

const run = latestOnly(document.querySelector('main'));
const installed = await describeForm();
const sheets = {};
let mode = 'single';

function notify(message) {
  byId('notice').textContent = message;
  byId('notice').hidden = !message;
}

function changed() {
  const sheet = sheets[mode];
  run(signal => (sheet.isSchedule ? review(sheet, signal, changed) : answer(sheet, signal)));
}

function switches(name, titles, value, choose) {
  const choices = Object.entries(titles).map(([id, title]) => ({id, face: element('span', {}, title)}));
  return radios(name, say(WORDS[name]), choices, value, id => {
    choose(id);
    draw();
  });
}

function draw() {
  document.documentElement.lang = settings.lang;
  fill(byId('modes'), switches('mode', {single: say(WORDS.single), schedule: say(WORDS.schedule)}, mode, id => {
    mode = id;
  }));
  fill(byId('settings'), Object.keys(CHOICES).map(name => switches(name, CHOICES[name], settings[name], id => {
    settings[name] = id;
  })));
  Object.keys(sheets).forEach(id => {
    byId(id).hidden = id !== mode;
  });
  drawForm(sheets[mode], changed);
  drawDropZone(openFile);
  changed();
}

function openFile(file) {
  takeFile(file);
  mode = 'schedule';
  draw();
}

function openAddress() {
  const {id, texts} = readAddress();
  const leftOut = id ? sheets.single.load(id, texts) : [];
  notify(leftOut.length > 0 ? say(WORDS.leftOut, leftOut.join(', ')) : '');
  mode = 'single';
  draw();
}

function listen() {
  const carriesFile = event => event.dataTransfer.types.includes('Files');
  addEventListener('hashchange', openAddress);
  addEventListener('dragover', event => carriesFile(event) && event.preventDefault());
  addEventListener('drop', event => {
    if (carriesFile(event)) {
      event.preventDefault();
      openFile(event.dataTransfer.files[0]);
    }
  });
  byId('form').addEventListener('submit', event => {
    event.preventDefault();
    byId('answer').focus();
  });
  byId('headline').addEventListener('click', () => {
    (document.querySelector('[aria-invalid="true"]') ?? byId(mode)).scrollIntoView();
  });
}

if (installed.error) {
  notify(installed.error.message);
} else {
  sheets.single = new Worksheet(installed, false);
  sheets.schedule = new Worksheet(installed, true);
  learnFields(installed);
  listen();
  openAddress();
}
