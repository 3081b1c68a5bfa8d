// Builds elements. A string is always added as text, never as markup.

export const byId = id => document.getElementById(id);

const present = children => children.flat(Infinity).filter(child => child || child === 0);

function build(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') {
      node.addEventListener(name, value);
    } else if (value !== false && value !== undefined) {
      node.setAttribute(name, value === true ? '' : value);
    }
  }
  node.append(...present(children));
  return node;
}

/** Makes an element. An attribute whose value is a function listens for the event of that name. */
export function element(tag, attributes = {}, ...children) {
  return build(document.createElement(tag), attributes, children);
}

export function svgElement(tag, attributes = {}, ...children) {
  return build(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

/** Replaces a node's children, and gives the focus back to the new control that has the old one's id. */
export function fill(node, ...children) {
  const focused = node.contains(document.activeElement) && document.activeElement.id;
  node.replaceChildren(...present(children));
  if (focused) {
    byId(focused)?.focus({preventScroll: true});
  }
}

/** Makes a list of choices, each an id and a title. A value that is not among them is shown too, never dropped. */
export function select(attributes, choices, value) {
  const all = choices.some(choice => choice.id === value) ? choices : [...choices, {id: value, title: value}];
  return element('select', attributes,
    all.map(choice => element('option', {value: choice.id, selected: choice.id === value}, choice.title)));
}

/** Makes a group of radio buttons, which the arrow keys go through. */
export function radios(name, legend, choices, value, choose) {
  return element('fieldset', {class: `radios ${name}`},
    element('legend', {}, legend),
    element('div', {}, choices.map(choice => element('label', {title: choice.hint},
      element('input', {
        type: 'radio', name, id: `${name}-${choice.id}`, checked: choice.id === value, change: () => choose(choice.id),
      }),
      choice.face))));
}

/** Makes a table that scrolls sideways on its own where it is too wide. */
export function table(header, rows, attributes = {}) {
  return element('div', {class: 'scroll', tabindex: 0}, element('table', attributes,
    element('thead', {}, element('tr', {}, header.map(cell => element('th', {scope: 'col'}, cell)))),
    element('tbody', {}, rows.map(row => element('tr', {}, row.map(cell => element('td', {}, cell)))))));
}
