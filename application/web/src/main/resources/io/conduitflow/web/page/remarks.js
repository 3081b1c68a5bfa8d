// What stands round a result: its error, its warnings, its assumptions and its command.

import {element} from './dom.js';
import {markError} from './form.js';
import {sentence} from './messages.js';
import {say, WORDS} from './words.js';

/** Puts an error beside its field if it has one, and returns what to say in the result's place. */
export function placeError(error) {
  const label = markError(error);
  return error && (label ? say(WORDS.check, label) : sentence(error.message));
}

export const errorBox = message => message && element('p', {class: 'error'}, message);

export const warningBoxes = (messages = []) => messages.map(text => element('p', {class: 'warning'}, sentence(text)));

export function assumptionLine(assumptions = []) {
  return assumptions.length > 0 && element('p', {class: 'assumed'}, say(WORDS.assumed, assumptions.join(' · ')));
}

/** Returns a command's line, and the button that copies it. */
export function commandParts(command) {
  const line = element('code', {id: 'command'}, command.split(/(?<= )(?=--)/).map(part => element('span', {}, part)));
  const copy = async event => {
    try {
      await navigator.clipboard.writeText(command);
      event.target.textContent = say(WORDS.copied);
    } catch {
      getSelection().selectAllChildren(line);
      event.target.textContent = say(WORDS.copyByHand);
    }
  };
  return {line, button: element('button', {type: 'button', id: 'copy', 'aria-live': 'polite', click: copy}, say(WORDS.copy))};
}
