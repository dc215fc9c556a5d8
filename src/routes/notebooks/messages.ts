import { text } from '../../lib/base/text';

export const messages = {
  title: text('Notebooks', 'Notizbücher'),
  pages: text('Pages of the notebook', 'Seiten des Notizbuchs'),
  openNotebooks: text('Open notebooks', 'Geöffnete Notizbücher'),
  menu: text('Menu', 'Menü'),
  settings: text('Notebook settings', 'Notizbuch-Einstellungen'),
  moreOptions: text('More options', 'Weitere Optionen'),
  moveToolbox: text('Move the toolbox', 'Werkzeugkasten verschieben'),
  moveToolboxHelp: text('Drag it, or use the arrow keys.', 'Ziehe ihn oder nimm die Pfeiltasten.'),
  empty: text(
    'Write by hand, or drop a PDF or Xournal file here.',
    'Schreibe von Hand oder lege hier eine PDF- oder Xournal-Datei ab.',
  ),
};
