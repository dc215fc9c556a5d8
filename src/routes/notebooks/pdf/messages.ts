import { text, type Text } from '../../../lib/base/text';

export const messages = {
  find: text('Find', 'Suchen'),
  findHint: text('Find in typed text and PDF', 'In getipptem Text und PDF suchen'),
  selected: text('Selected PDF text', 'Ausgewählter PDF-Text'),
  links: text('Links on the pages in sight', 'Links auf den sichtbaren Seiten'),
  contents: text('Contents', 'Inhalt'),
  noPdf: text('The contents of a PDF file are listed here.', 'Hier steht das Inhaltsverzeichnis einer PDF-Datei.'),
  noContents: text('This PDF file has no table of contents.', 'Diese PDF-Datei hat kein Inhaltsverzeichnis.'),
  missing: (name: string): Text =>
    name
      ? text(`The PDF file “${name}” is missing.`, `Die PDF-Datei „${name}“ fehlt.`)
      : text('The PDF file is missing.', 'Die PDF-Datei fehlt.'),
  useNamesake: text('Use the one in the library', 'Die aus der Bibliothek nehmen'),
  lookAlongside: text('Look in the notebook’s folder…', 'Im Ordner des Notizbuchs suchen …'),
  goOn: text('Go on without', 'Ohne sie fortfahren'),
  unlock: text('Enter the password…', 'Passwort eingeben …'),
  password: text('Password', 'Passwort'),
  locked: text('Locked PDF file', 'Geschützte PDF-Datei'),
  needsPassword: (name: string): Text =>
    text(`“${name}” is locked with a password.`, `„${name}“ ist mit einem Passwort geschützt.`),
  keepsUnlocked: text(
    'The notebook keeps an unlocked copy, so what you export from it needs no password.',
    'Das Notizbuch behält eine entsperrte Kopie. Was du daraus exportierst, braucht also kein Passwort.',
  ),
  wrongPassword: text('That password is wrong.', 'Dieses Passwort ist falsch.'),
  cancel: text('Cancel', 'Abbrechen'),
  open: text('Open', 'Öffnen'),
};
