// The page's own words. Those about hydraulics come from the server.

import {settings} from './settings.js';

export const WORDS = {
  mode: {en: 'What to work on', fr: 'Objet du calcul'},
  single: {en: 'One conduit', fr: 'Un ouvrage'},
  schedule: {en: 'A schedule', fr: 'Un tableau'},
  lang: {en: 'Language', fr: 'Langue'},
  units: {en: 'Units of the answer', fr: 'Unités du résultat'},
  find: {en: 'Find', fr: 'Chercher'},
  shape: {en: 'Shape', fr: 'Forme'},
  unitOf: {en: 'Unit of {0}', fr: 'Unité : {0}'},
  givenAs: {en: '{0}: what is given', fr: '{0} : donnée fournie'},
  more: {en: 'More', fr: 'Plus'},
  full: {en: 'full', fr: 'en charge'},
  usualLaw: {en: 'The usual one', fr: 'La loi usuelle'},
  anyOf: {en: 'Give {0} of these dimensions.', fr: 'Donnez {0} de ces dimensions.'},
  paste: {en: 'Paste cells from a spreadsheet, with their headers', fr: 'Collez les cellules d’un tableur, avec leurs en-têtes'},
  defaults: {
    en: 'What you give here serves the rows that lack it.',
    fr: 'Ce que vous donnez ici sert aux lignes où la valeur manque.',
  },
  toAnswer: {en: 'Go to the answer', fr: 'Aller au résultat'},
  check: {en: 'Check the field “{0}”.', fr: 'Vérifiez le champ « {0} ».'},
  assumed: {en: 'Assumed: {0}', fr: 'Hypothèses : {0}'},
  project: {en: 'Project’s title, for the note', fr: 'Titre du projet, pour la note'},
  note: {en: 'Open the note', fr: 'Ouvrir la note de calcul'},
  copy: {en: 'Copy the command', fr: 'Copier la commande'},
  copied: {en: 'Copied', fr: 'Commande copiée'},
  copyByHand: {en: 'Selected: copy it with the keyboard', fr: 'Sélectionnée : copiez-la au clavier'},
  savePasted: {
    en: 'For the command, save the pasted table as {0}.',
    fr: 'Pour la commande, enregistrez le tableau collé sous le nom {0}.',
  },
  picture: {en: 'Drawing of the answer ({0})', fr: 'Figure du résultat ({0})'},
  enlarge: {en: 'Enlarge or reduce', fr: 'Agrandir ou réduire'},
  savePicture: {en: 'Save as SVG', fr: 'Enregistrer en SVG'},
  noPicture: {en: 'No drawing ({0}): {1}', fr: 'Pas de figure ({0}) : {1}'},
  unreachable: {
    en: 'Conduit does not answer. Is “conduit serve” still running?',
    fr: 'Conduit ne répond pas. « conduit serve » tourne-t-il toujours ?',
  },
  unreadable: {
    en: 'The file cannot be read. If it has changed, choose it again.',
    fr: 'Le fichier est illisible. S’il a changé, choisissez-le de nouveau.',
  },
  leftOut: {
    en: 'This form has no place for part of the address, which was left out: {0}',
    fr: 'Une partie de l’adresse n’a pas sa place dans ce formulaire et a été écartée : {0}',
  },
  drop: {en: 'Drop a CSV file or a workbook here, or choose one', fr: 'Déposez ici un fichier CSV ou un classeur, ou choisissez-en un'},
  dropHint: {
    en: 'One conduit a row, under headers such as “Flow (L/s)”. The file stays on this computer.',
    fr: 'Un ouvrage par ligne, sous des en-têtes tels que « Débit (L/s) ». Le fichier reste sur cet ordinateur.',
  },
  counts: {en: 'Rows solved: {0}. With a warning: {1}. Failed: {2}.', fr: 'Lignes résolues : {0}. Avec avertissement : {1}. En échec : {2}.'},
  columns: {en: 'How each column was read', fr: 'Lecture de chaque colonne'},
  column: {en: 'Column', fr: 'Colonne'},
  sample: {en: 'First row', fr: 'Première ligne'},
  readAs: {en: 'Read as', fr: 'Lue comme'},
  unit: {en: 'Unit', fr: 'Unité'},
  noUnit: {en: 'Not stated ({0})', fr: 'Non précisée ({0})'},
  headerUnit: {en: 'The header’s', fr: 'Celle de l’en-tête'},
  unread: {en: '(copied, not read)', fr: '(recopiée sans être lue)'},
  failures: {en: 'Rows that failed', fr: 'Lignes en échec'},
  warnings: {en: 'Rows with a warning', fr: 'Lignes avec avertissement'},
  firstOnly: {en: 'The first {0} are listed; the download has them all.', fr: 'Seules les {0} premières figurent ici ; le fichier téléchargé les contient toutes.'},
  line: {en: 'Line', fr: 'Ligne'},
  why: {en: 'Why', fr: 'Motif'},
  cells: {en: 'Cells', fr: 'Cellules'},
  xlsx: {en: 'Download the workbook', fr: 'Télécharger le classeur'},
  csv: {en: 'Download as CSV', fr: 'Télécharger en CSV'},
  results: {en: 'results', fr: 'résultats'},
};

/** Returns a text in the chosen language, with values in its placeholders. */
export function say(text, ...values) {
  return text[settings.lang].replace(/\{(\d)\}/g, (placeholder, index) => values[index] ?? placeholder);
}
