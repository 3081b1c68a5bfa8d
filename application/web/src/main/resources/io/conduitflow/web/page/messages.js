// The server's messages name options by their keys. On the page they are named as their fields are.

import {allFields} from './layout.js';
import {settings} from './settings.js';
import {say} from './words.js';

/** Finds quotations, which are the user's own words and stay as they are, and words that stand alone. */
const PIECES = /“[^”]*”|«[^»]*»|"[^"]*"|(?<![\p{L}\d_=./’-])[a-z][a-z\d_]*(?![\p{L}\d_=/-]|\.\w| \()/gu;

let fields = [];

export function learnFields(installed) {
  fields = allFields(installed);
}

function labelFor(word) {
  const field = fields.find(each => each.key === word);
  const label = field && say(field.label);
  // A key of one word is plain English, and may be plain French too.
  const readsWell = !word.includes('_') && (settings.lang === 'en' || label?.toLowerCase().includes(word));
  return !field || readsWell ? word : label;
}

/** Rewords a message, and gives it a capital unless it opens with a symbol or an id. */
export function sentence(message) {
  const worded = message.replace(PIECES, labelFor);
  return /^[a-zé][a-zà-ÿ’]+[ ,]/.test(worded) ? worded[0].toUpperCase() + worded.slice(1) : worded;
}
