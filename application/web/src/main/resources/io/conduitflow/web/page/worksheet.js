// What the form holds: a question, a shape and the texts of the fields, including those that are not on show.

import {rowsOf, withId} from './layout.js';

export class Worksheet {
  /** The field that is on show in each group of rivals. */
  picked = {};
  #values = new Map();
  /** Whether the values are still an example's, which another example may replace. */
  #untouched = true;

  /** A schedule's worksheet starts empty, so that no example's value can slip into its rows. */
  constructor(installed, isSchedule) {
    this.installed = installed;
    this.isSchedule = isSchedule;
    this.question = installed.questions[0];
    this.shapeId = (withId(installed.shapes, this.question.example.shape) ?? installed.shapes[0])?.id;
    this.#replace(this.#example());
  }

  get shape() {
    return this.question.takes.includes('shape') ? withId(this.installed.shapes, this.shapeId) : undefined;
  }

  text(key) {
    return this.#values.get(key) ?? '';
  }

  type(key, text) {
    this.#values.set(key, text);
    this.#untouched = false;
  }

  /** Sets a value that may bring other fields on show. */
  choose(key, text) {
    const before = this.#usualKeys();
    this.type(key, text);
    this.#complete(row => row.needed && !before.includes(row.field.key));
  }

  ask(id) {
    this.#change(() => {
      this.question = withId(this.installed.questions, id);
    });
  }

  reshape(id) {
    const old = this.shape;
    const next = withId(this.installed.shapes, id);
    const levels = Boolean(old?.open) === Boolean(next.open) ? [] : this.installed.levels;
    const dropped = [...next.dimensions.map(field => field.key), ...levels, 'catalogue'];
    dropped.forEach(key => this.#values.delete(key));
    this.#change(() => {
      this.shapeId = id;
    }, dropped);
  }

  /** Takes a whole question, as an address holds it, and returns the keys that the form has no place for. */
  load(id, {shape, ...texts}) {
    const question = withId(this.installed.questions, id);
    if (!question || (shape && !withId(this.installed.shapes, shape))) {
      return [question ? shape : id];
    }
    this.question = question;
    this.shapeId = shape ?? this.shapeId;
    this.#replace(texts);
    this.#untouched = false;
    const keys = rowsOf(this).map(row => row.field.key);
    return Object.keys(texts).filter(key => !keys.includes(key));
  }

  /** Returns the texts of the fields on show, and no others. */
  texts() {
    const texts = this.shape ? {shape: this.shapeId} : {};
    for (const {field, chosen, silent} of rowsOf(this)) {
      const text = chosen ?? this.text(field.key);
      if (text.trim() && !silent) {
        texts[field.key] = text;
      }
    }
    return texts;
  }

  #change(apply, dropped = []) {
    const before = this.#usualKeys().filter(key => !dropped.includes(key));
    apply();
    if (this.#untouched) {
      this.#replace(this.#example());
      return;
    }
    if (dropped.includes(this.picked.level)) {
      delete this.picked.level;
    }
    // A conduit with no level is full, which an example's fill must not change.
    this.#complete(row => !before.includes(row.field.key) && (row.group !== 'level' || this.shape.open));
  }

  #usualKeys() {
    return rowsOf(this).filter(row => !row.rare).flatMap(row => row.rivals ?? [row.field]).map(field => field.key);
  }

  #replace({shape, ...texts}) {
    this.#values = new Map(Object.entries(texts));
    this.picked = {};
  }

  /** Gives the example's value to some of the empty fields. */
  #complete(wanted) {
    const example = this.#example();
    for (const row of rowsOf(this).filter(wanted)) {
      const {key} = row.field;
      const text = example[key] ?? (row.needed && !this.isSchedule ? this.shape.values?.[key] : undefined);
      if (text && !this.text(key)) {
        this.#values.set(key, text);
      }
    }
  }

  #example() {
    const {question, shape, installed} = this;
    if (this.isSchedule) {
      return {};
    }
    const opens = question === installed.questions[0] && question.example.shape === shape?.id;
    return !shape || opens ? question.example : shape.examples?.[question.id] ?? this.#exampleSection();
  }

  /** Serves a question that no example answers, such as one that needs readings. */
  #exampleSection() {
    const {values = {}} = this.shape;
    return Object.fromEntries(rowsOf(this).filter(row => row.needed || row.field.surveyed)
      .map(row => [row.field.key, values[row.field.key] ?? '']));
  }
}
