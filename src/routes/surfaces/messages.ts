import { text } from '../../lib/base/text';

export const messages = {
  title: text('Surfaces', 'Oberflächen'),
  surface: text('The surface', 'Die Oberfläche'),
  empty: text(
    'Design a touch surface, or drop a Lemur or TouchOSC file here.',
    'Gestalte eine Touch-Oberfläche oder lege hier eine Lemur- oder TouchOSC-Datei ab.',
  ),
};
