// Shows an answer's pictures. They are images, so nothing in one can act on the page.

import {byId, element, fill} from './dom.js';
import {askPicture} from './server.js';
import {say, WORDS} from './words.js';

const enlarged = new Set();
let addresses = [];

export async function showPictures(kinds, id, texts, signal) {
  const replies = await Promise.all(kinds.map(kind => askPicture(kind, id, texts, signal)));
  if (signal.aborted) {
    return;
  }
  addresses.forEach(address => address && URL.revokeObjectURL(address));
  addresses = replies.map(reply => reply.file && URL.createObjectURL(reply.file));
  fill(byId('pictures'), kinds.map((kind, index) => (addresses[index]
    ? figure(kind, addresses[index])
    : element('p', {class: 'help'}, say(WORDS.noPicture, kind, replies[index].error.message)))));
}

function figure(kind, address) {
  const click = event => {
    const isLarge = event.target.closest('figure').classList.toggle('large');
    enlarged[isLarge ? 'add' : 'delete'](kind);
  };
  return element('figure', {class: enlarged.has(kind) && 'large'},
    element('button', {type: 'button', id: `picture-${kind}`, title: say(WORDS.enlarge), click},
      element('img', {src: address, alt: say(WORDS.picture, kind)})),
    element('figcaption', {}, element('a', {href: address, download: `${kind}.svg`}, say(WORDS.savePicture))));
}
