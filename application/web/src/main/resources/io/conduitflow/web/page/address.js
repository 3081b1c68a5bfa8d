// Keeps the question after the # of the address, which the browser never sends and puts no short limit on.

import {CHOICES, settings} from './settings.js';

export function writeAddress(id, texts) {
  history.replaceState(null, '', `#${id}?${new URLSearchParams({...texts, ...settings})}`);
}

/** Applies the address's language and units, and returns its question's id and texts. */
export function readAddress() {
  const [id, ...query] = location.hash.slice(1).split('?');
  const texts = Object.fromEntries(new URLSearchParams(query.join('?')));
  for (const name of Object.keys(CHOICES)) {
    if (Object.hasOwn(CHOICES[name], texts[name])) {
      settings[name] = texts[name];
      delete texts[name];
    }
  }
  return {id, texts};
}
