// Turns what is pasted into a field into what the server reads.

const hasHeader = lines => lines.length > 1 && /^\s*"?\p{L}/u.test(lines[0]);

/** Rows of two bare cells become the points that the command takes in line. */
const inline = lines => lines.map(line => line.trim().replace(/\s*[\t;]\s*/g, ':')).join(';');

/** Returns the texts with each pasted table sent under a file's name, and those names. */
export function withTables(texts, installed) {
  const sent = {...texts};
  const files = [];
  for (const {key, surveyed} of installed.options.filter(option => option.kind === 'table' && texts[option.key])) {
    const lines = texts[key].split(/\r?\n/).filter(line => line.trim());
    if (surveyed && !hasHeader(lines)) {
      sent[key] = lines.length > 1 ? inline(lines) : lines[0];
    } else {
      sent[key] = `${key}.csv`;
      sent[`table:${key}.csv`] = texts[key];
      files.push(sent[key]);
    }
  }
  return {sent, files};
}
