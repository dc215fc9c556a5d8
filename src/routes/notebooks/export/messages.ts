import { text, type Text } from '../../../lib/base/text';

export const messages = {
  title: text('Export pages', 'Seiten exportieren'),
  export: text('Export', 'Exportieren'),
  print: text('Print', 'Drucken'),
  cancel: text('Cancel', 'Abbrechen'),
  name: text('Name', 'Name'),
  progress: text('Preparing the pages…', 'Die Seiten werden vorbereitet …'),
  rangeHint: text('All, or such as 1-3, 7', 'Alle, oder etwa 1-3, 7'),
  thisPage: text('This page', 'Diese Seite'),
  preview: (number: number): Text => text(`Preview of page ${number}`, `Vorschau von Seite ${number}`),
  formats: {
    pdf: text('One file that keeps text and links', 'Eine Datei, die Text und Links behält'),
    png: text('A picture of each page', 'Ein Bild von jeder Seite'),
    svg: text('A drawing of each page', 'Eine Zeichnung von jeder Seite'),
  },
  oneFile: (name: string, pages: number): Text =>
    pages === 1
      ? text(`${name}, 1 page`, `${name}, 1 Seite`)
      : text(`${name}, ${pages} pages`, `${name}, ${pages} Seiten`),
  files: (count: number, first: string, last: string): Text =>
    text(`${count} files, ${first} to ${last}`, `${count} Dateien, ${first} bis ${last}`),
};
