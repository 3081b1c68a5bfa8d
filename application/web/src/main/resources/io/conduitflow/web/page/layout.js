// Works out which fields a question has, given its shape and its law.
//
// A row is {field, rare}. One that offers a choice of rival fields also has {group, rivals}.

export const withId = (items, id) => items.find(item => item.id === id);

export const allFields = installed => [
  ...installed.options,
  ...installed.shapes.flatMap(shape => shape.dimensions),
  ...installed.laws.flatMap(law => law.parameters)];

const WALL_FINDERS = ['material', 'for'];

/** Returns the rows of a worksheet's form. */
export function rowsOf(sheet) {
  const {installed, question, shape} = sheet;
  const taken = installed.options
    .filter(option => question.takes.includes(option.key) && option.key !== 'shape')
    .filter(option => !option.surveyed || shape?.surveyed);
  const plain = taken
    .filter(option => !shape || ![...installed.levels, ...WALL_FINDERS].includes(option.key))
    .filter(option => option.topic !== 'table' || option.kind === 'table' || readsTable(sheet, taken))
    .map(option => ({field: suited(option, shape), rare: question.rare.includes(option.key)}));
  const ofShape = shape ? [...dimensionRows(sheet), ...levelRows(sheet, taken), ...wallRows(sheet, taken)] : [];
  const rows = [...plain.filter(row => row.field.surveyed), ...ofShape, ...plain.filter(row => !row.field.surveyed)];
  return installed.topics.flatMap(topic => rows.filter(row => row.field.topic === topic.id));
}

function readsTable(sheet, taken) {
  return sheet.isSchedule || taken.some(option => option.kind === 'table');
}

/** Narrows an option to a shape: its key if a dimension has taken that, and the catalogues that have such sizes. */
function suited(option, shape) {
  const fits = choice => (choice.dimensions ?? []).every(key => shape.dimensions.some(own => own.key === key));
  return shape ? {...option, key: shape.yielded[option.key] ?? option.key, choices: option.choices?.filter(fits)} : option;
}

/** Makes the field that chooses the unknown. Its first choice goes without saying, unless it is `explicit`. */
function unknownRow(sheet, among, topic, explicit) {
  const choices = among.map(field => ({id: field.key.replaceAll('_', '-'), title: field.label}));
  const chosen = withId(choices, sheet.text('for').replaceAll('_', '-')) ?? choices[0];
  const field = {...sheet.installed.options.find(option => option.key === 'for'), topic, choices};
  return {field, chosen: chosen.id, silent: chosen === choices[0] && !explicit};
}

function dimensionRows(sheet) {
  const {dimensions, required} = sheet.shape;
  if (sheet.question.seeks !== 'dimension' || sheet.text('keep_proportions') || dimensions.length === 0) {
    return dimensions.map(field => ({field, needed: required}));
  }
  const unknown = unknownRow(sheet, dimensions, 'section', false);
  const given = required === 1 ? [] : dimensions.filter(field => field.key !== unknown.chosen.replaceAll('-', '_'));
  return [...(dimensions.length > 1 ? [unknown] : []), ...given.map(field => ({field, needed: required - 1}))];
}

function rivalRows(sheet, group, rivals) {
  const field = rivals.find(rival => rival.key === sheet.picked[group])
    ?? rivals.find(rival => sheet.text(rival.key))
    ?? rivals[0];
  return field ? [{field, group, rivals}] : [];
}

function levelRows(sheet, taken) {
  const {installed, shape} = sheet;
  const isFill = option => option.quantity === 'ratio';
  const hasNoTop = shape.open && !shape.surveyed;
  return rivalRows(sheet, 'level', taken
    .filter(option => installed.levels.includes(option.key))
    .filter(option => !(hasNoTop && isFill(option)))
    .sort((one, other) => Number(isFill(other) && !shape.open) - Number(isFill(one) && !shape.open))
    .map(option => suited(option, shape)));
}

function wallRows(sheet, taken) {
  if (!sheet.question.takes.includes('law')) {
    return [];
  }
  const law = withId(sheet.installed.laws, sheet.text('law'));
  const parameters = law ? law.parameters : wallsThatPickALaw(sheet.installed);
  const material = taken.filter(option => option.key === 'material');
  if (parameters.length === 0) {
    return [];
  }
  if (sheet.question.seeks === 'wall') {
    const unknown = unknownRow(sheet, parameters, 'wall', Boolean(law));
    const others = law?.required > 1 ? parameters.filter(field => field.key !== unknown.chosen.replaceAll('-', '_')) : [];
    return [unknown, ...others.map(field => ({field}))];
  }
  return law?.required > 1
    ? [...parameters.map(field => ({field})), ...material.map(field => ({field, rare: true}))]
    : rivalRows(sheet, 'wall', [...parameters, ...material]);
}

/** Returns each parameter that is enough for some law, the roughness first. */
function wallsThatPickALaw(installed) {
  const all = installed.laws.filter(law => law.required === 1).flatMap(law => law.parameters);
  const distinct = all.filter((field, index) => all.findIndex(other => other.key === field.key) === index);
  return distinct.sort((one, other) => Number(other.key === 'roughness') - Number(one.key === 'roughness'));
}
