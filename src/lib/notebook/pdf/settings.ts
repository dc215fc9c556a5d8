import { field } from '../../base/fields';
import { text } from '../../base/text';
import { setting, type SettingGroup } from '../../store/settings';

export const attachesPdf = setting(
  'notebook.pdf.attach',
  field.flag(
    text('Attach the PDF file to each new notebook', 'Die PDF-Datei an jedes neue Notizbuch anhängen'),
    false,
    {
      help: text(
        'Saving for Xournal++ then writes a copy of it beside the notebook.',
        'Beim Speichern für Xournal++ entsteht dann neben dem Notizbuch eine Kopie davon.',
      ),
    },
  ),
);
export const opensNamesake = setting(
  'notebook.pdf.opensNamesake',
  field.flag(
    text('A PDF file opens the notebook of the same name', 'Eine PDF-Datei öffnet das gleichnamige Notizbuch'),
    false,
  ),
);
export const zoomTolerance = setting(
  'notebook.pdf.zoomTolerance',
  field.number(text('Zoom tolerance, in percent', 'Zoomtoleranz, in Prozent'), 5, {
    min: 0,
    max: 300,
    help: text(
      'A PDF page is drawn anew once it is magnified by more than this.',
      'Eine PDF-Seite wird neu gezeichnet, sobald sie um mehr als diesen Wert vergrößert ist.',
    ),
  }),
);

export const PDF_SETTINGS: SettingGroup = {
  title: text('Notebooks: PDF', 'Notizbücher: PDF'),
  settings: [attachesPdf, opensNamesake, zoomTolerance],
};
