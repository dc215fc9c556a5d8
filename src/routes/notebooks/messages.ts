import { text } from '../../lib/base/text';

export const messages = {
  title: text('Notebooks', 'Notizbücher'),
  pages: text('Pages of the notebook', 'Seiten des Notizbuchs'),
  openNotebooks: text('Open notebooks', 'Geöffnete Notizbücher'),
  empty: text(
    'Write by hand, or drop a PDF or Xournal file here.',
    'Schreibe von Hand oder lege hier eine PDF- oder Xournal-Datei ab.',
  ),
};
