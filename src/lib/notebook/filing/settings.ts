import { field } from '../../base/fields';
import { text } from '../../base/text';
import { setting, type SettingGroup } from '../../store/settings';

export const namePattern = setting(
  'notebook.files.name',
  field.string(text('Name of a new file', 'Name einer neuen Datei'), '%F-Note-%H-%M', {
    help: text(
      'For a notebook that has no title yet. %F is the date, and %H and %M are hour and minute.',
      'Für ein Notizbuch, das noch keinen Titel hat. %F ist das Datum, %H und %M sind Stunde und Minute.',
    ),
  }),
);
export const autosaves = setting(
  'notebook.files.autosave',
  field.flag(text('Save the file automatically', 'Die Datei automatisch speichern'), true, {
    help: text(
      'Once you have saved to it. The library has every stroke at once in any case.',
      'Sobald du einmal in sie gespeichert hast. Die Bibliothek hat ohnehin jeden Strich sofort.',
    ),
  }),
);
export const autosaveMinutes = setting(
  'notebook.files.autosaveMinutes',
  field.integer(text('Minutes between automatic saves', 'Minuten zwischen automatischen Speicherungen'), 3, 1, 120),
);
export const startsWith = setting(
  'notebook.files.start',
  field.choice(text('Start with', 'Beginnen mit'), 'empty', {
    empty: text('An empty notebook', 'Einem leeren Notizbuch'),
    latest: text('The latest notebook', 'Dem letzten Notizbuch'),
  }),
);

export const FILE_SETTINGS: SettingGroup = {
  title: text('Notebooks: files', 'Notizbücher: Dateien'),
  settings: [startsWith, namePattern, autosaves, autosaveMinutes],
};
