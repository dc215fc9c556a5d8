import { text, type Text } from '../../../lib/base/text';

export const messages = {
  bar: text('Pages and player', 'Seiten und Spielansicht'),
  reach: text('Play by keyboard or screen reader', 'Mit Tastatur oder Screenreader spielen'),
  unlock: text('Unlock', 'Entsperren'),
  noSnapshots: text(
    'A snapshot keeps the values of all controls, to bring them back with one touch.',
    'Ein Schnappschuss hält die Werte aller Bedienelemente fest und holt sie mit einer Berührung zurück.',
  ),
  recall: (name: string): Text => text(`Recall ${name}`, `${name} abrufen`),
  replace: (name: string): Text => text(`Store the present values in ${name}`, `Aktuelle Werte in ${name} speichern`),
  rename: (name: string): Text => text(`Rename ${name}`, `${name} umbenennen`),
  delete: (name: string): Text => text(`Delete ${name}`, `${name} löschen`),
  download: (name: string): Text => text(`Download ${name}`, `${name} herunterladen`),
  atStartup: (name: string): Text => text(`Load ${name} at startup`, `${name} beim Start laden`),
  wasDeleted: (name: string): Text => text(`Deleted “${name}”.`, `„${name}“ gelöscht.`),
  copyOf: (name: string): Text => text(`${name} (copy)`, `${name} (Kopie)`),
  import: text('Import', 'Importieren'),
  export: text('Export', 'Exportieren'),
  projects: text('Stored surfaces', 'Gespeicherte Oberflächen'),
  noProjects: text('No surface is stored yet.', 'Noch ist keine Oberfläche gespeichert.'),
  startup: text('Loads at startup', 'Lädt beim Start'),
  upload: text('Upload', 'Hochladen'),
  saveCopy: text('Save a copy', 'Kopie speichern'),
};
