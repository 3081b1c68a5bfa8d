// Shows how each column of a schedule was read, and keeps the user's corrections.

import {select, table} from './dom.js';
import {allFields, withId} from './layout.js';
import {typeset} from './number-field.js';
import {settings} from './settings.js';
import {say, WORDS} from './words.js';

export class Columns {
  /** By a column's index: {key, unit}. An empty key leaves the column unread. */
  #corrections = new Map();
  #columns = [];
  #keys = [];

  /** Adds the corrections to a query, as the options of batch. */
  addTo(query) {
    const unread = query.getAll('pass_through');
    for (const [index, {key, unit}] of this.#corrections) {
      if (key) {
        query.append('read_as', `${this.#name(index)}=${key}${unit ? ` (${unit})` : ''}`);
      } else {
        // Commas part the list, and headers are matched whatever their punctuation.
        unread.push(this.#columns[index].header.replaceAll(',', ' '));
      }
    }
    if (unread.length > 0) {
      query.set('pass_through', unread.join(','));
    }
  }

  /** Names a column by its header, or by its number where the header could be misread or was made up, as column_6 is. */
  #name(index) {
    const {header} = this.#columns[index];
    return /[\d=\n]/.test(header) ? String(index + 1) : header;
  }

  /** Draws a review's columns. One that has none keeps the last, so that a wrong correction can be undone. */
  draw(review, installed, changed) {
    this.#columns = review.columns ?? this.#columns;
    this.#keys = review.keys ?? this.#keys;
    const fields = allFields(installed);
    const fieldOf = key => fields.find(field => field.key === key);
    const quantityOf = key => withId(installed.quantities, fieldOf(key)?.quantity);
    const choices = this.#keys.map(id => ({id, title: fieldOf(id) ? say(fieldOf(id).label) : id}))
      .sort((one, other) => one.title.localeCompare(other.title, settings.lang));
    const rows = this.#columns.map((column, index) => {
      const {key = '', unit} = (!review.columns && this.#corrections.get(index)) || column;
      const correct = correction => {
        this.#corrections.set(index, correction);
        changed();
      };
      const quantity = quantityOf(key);
      const unstated = unit === '' ? say(WORDS.noUnit, typeset(quantity?.bare || '–')) : say(WORDS.headerUnit);
      return [
        column.header,
        column.sample,
        select({
          id: `column-${index}`, class: key ? '' : 'unread', 'aria-label': `${column.header}: ${say(WORDS.readAs)}`,
          change: event => correct({key: event.target.value}),
        }, [{id: '', title: say(WORDS.unread)}, ...choices], key),
        quantity?.units.length > 1 && select({
          id: `column-unit-${index}`, 'aria-label': say(WORDS.unitOf, column.header),
          change: event => correct({key, unit: event.target.value}),
        }, [{id: '', title: unstated}, ...quantity.units.map(id => ({id, title: typeset(id)}))], unit ?? '')];
    });
    const header = [WORDS.column, WORDS.sample, WORDS.readAs, WORDS.unit].map(word => say(word));
    return rows.length > 0 && table(header, rows, {id: 'columns'});
  }
}
