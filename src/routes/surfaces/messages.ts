import { text, type Text } from '../../lib/base/text';

export const messages = {
  title: text('Surfaces', 'Oberflächen'),
  surface: text('The surface', 'Die Oberfläche'),
  documents: text('Open surfaces', 'Geöffnete Oberflächen'),
  close: (title: string): Text => text(`Close ${title}`, `${title} schließen`),
  starting: text('Starting. It does not play yet.', 'Startet. Sie spielt noch nicht.'),
  mode: text('Edit or play', 'Bearbeiten oder spielen'),
  empty: text(
    'Design a touch surface, or drop a Lemur or TouchOSC file here.',
    'Gestalte eine Touch-Oberfläche oder lege hier eine Lemur- oder TouchOSC-Datei ab.',
  ),
};
