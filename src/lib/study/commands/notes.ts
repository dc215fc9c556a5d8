import { Cell } from '../../base/cell';
import { counted, joinTexts, Problem, text, type Text } from '../../base/text';
import { undoOfLast } from '../../store/undoing';
import { shownWizard, Wizard } from '../lists/wizard';
import type { OpenDeck } from '../open-deck';
import type { Note } from '../records/notes';
import { COLUMNS } from '../records/progress';
import { selectedCards } from '../stacks/selection';
import {
  changeTags,
  defineOrder,
  deleteNotes,
  isSuspended,
  moveNotes,
  setSuspended,
  shiftNotes,
  swapFields,
} from '../table/bulk-edits';
import { type NoteTable, tableOf } from '../table/note-table';
import type { Stage, StudyWorkspace } from '../workspace';
import { type DeckCommand, onDeck, type StudyCommand } from './spec';

export const NOTES = 'notes';
/** The deck whose export dialog shows. */
export const exporting = (): Cell<OpenDeck | undefined> => new Cell<OpenDeck | undefined>(undefined);

interface TableCommand extends Pick<DeckCommand, 'help' | 'shortcuts'> {
  needs?(table: NoteTable): Text | undefined;
  checked?(table: NoteTable): boolean;
  run(table: NoteTable, args: Parameters<DeckCommand['run']>[1], workspace: StudyWorkspace): unknown;
}

const showsTable = ({ page, session }: OpenDeck): boolean => page.value === NOTES && !session.value;
const notShown = text('It works on the page Notes.', 'Das geht auf der Seite Notizen.');
const some = ({ selected, fresh }: NoteTable): Text | undefined =>
  selected.value.size > 0 && !fresh.value ? undefined : text('No note is selected.', 'Es ist keine Notiz ausgewählt.');
const shownNotes = (table: NoteTable): Note[] => table.rows.value.ids.flatMap((id) => table.noteOf(id) ?? []);

/** The rows that are selected in the table if those are several, or else the notes of the selected stacks. */
export function notesToExport(open: OpenDeck): Note[] {
  const marked = showsTable(open) ? tableOf(open).notes : [];
  return marked.length > 1 ? marked : [...new Set(selectedCards(open).map(({ note }) => note))];
}

function onTable(name: string, title: Text, { needs, checked, run, ...rest }: TableCommand): StudyCommand {
  return onDeck(name, title, {
    ...rest,
    claims: showsTable,
    needs: (open) => (showsTable(open) ? needs?.(tableOf(open)) : notShown),
    ...(checked && { checked: (open) => showsTable(open) && checked(tableOf(open)) }),
    run(open, args, workspace) {
      const table = tableOf(open);
      if (!table.fresh.value) table.confirm();
      return run(table, args, workspace);
    },
  });
}

async function remove({ deck, notes }: NoteTable, { shell }: StudyWorkspace): Promise<void> {
  await deleteNotes(deck, notes);
  const count = counted(notes.length, text('note', 'Notiz'), text('notes', 'Notizen'));
  shell.notices.info(joinTexts([count, text('deleted', 'gelöscht')]), undoOfLast(deck.stored));
}

function clipboardOf({ stage }: StudyWorkspace): NonNullable<Stage['clipboard']> {
  if (stage.clipboard) return stage.clipboard;
  throw new Problem(
    text(
      'Here only Ctrl+C, Ctrl+X and Ctrl+V reach the clipboard.',
      'Hier erreichen nur Strg+C, Strg+X und Strg+V die Zwischenablage.',
    ),
  );
}

const copy = async (table: NoteTable, workspace: StudyWorkspace): Promise<void> =>
  clipboardOf(workspace).writeText((await import('../table/clipboard')).copiedText(table));

const shift = (name: string, title: Text, key: string, by: 1 | -1): StudyCommand =>
  onTable(name, title, {
    shortcuts: [key],
    needs: (table) =>
      some(table) ??
      (table.isInDefinedOrder
        ? undefined
        : text('Show the defined order first.', 'Zeige zuerst die festgelegte Reihenfolge.')),
    run: (table) => shiftNotes(table.deck, shownNotes(table), table.selected.value, by),
  });

const tagging = (name: string, title: Text, adds: boolean): StudyCommand =>
  onTable(name, title, {
    help: text('Takes the tags, or else asks.', 'Nimmt die Tags, oder fragt danach.'),
    needs: some,
    run(table, args) {
      const tags = args.filter((each) => typeof each === 'string');
      if (tags.length === 0) return void (table.question.value = 'tags');
      return changeTags(table.deck, table.notes, adds ? tags : [], adds ? [] : tags);
    },
  });

export const noteCommands: readonly StudyCommand[] = [
  onDeck('insert-note', text('New note', 'Neue Notiz'), {
    help: text(
      'Tab goes to the next field, and Enter adds the note.',
      'Tab geht zum nächsten Feld, und Enter fügt die Notiz hinzu.',
    ),
    shortcuts: ['Insert', 'Alt+N'],
    needs: ({ session }) => session.value && notShown,
    run(open) {
      open.page.value = NOTES;
      tableOf(open).insert();
    },
  }),
  onTable('edit-cell', text('Edit the cell', 'Zelle bearbeiten'), {
    shortcuts: ['F2'],
    needs: some,
    run: (table) => table.edit(),
  }),
  onTable('open-note', text('Open the note', 'Notiz öffnen'), {
    shortcuts: ['Shift+F2'],
    needs: some,
    run: ({ open, note }) => void (open.editing.value = note),
  }),
  onTable('delete-notes', text('Delete notes', 'Notizen löschen'), {
    shortcuts: ['Delete'],
    needs: some,
    run: (table, _, workspace) => remove(table, workspace),
  }),
  onTable('select-notes', text('Select all notes', 'Alle Notizen auswählen'), {
    shortcuts: ['Mod+A'],
    run: (table) => table.selectAll(),
  }),
  onTable('copy-notes', text('Copy notes', 'Notizen kopieren'), {
    needs: some,
    run: (table, _, workspace) => copy(table, workspace),
  }),
  onTable('cut-notes', text('Cut notes', 'Notizen ausschneiden'), {
    needs: some,
    run: (table, _, workspace) => copy(table, workspace).then(() => remove(table, workspace)),
  }),
  onTable('paste-notes', text('Paste rows', 'Zeilen einfügen'), {
    run: async (table, _, workspace) =>
      (await import('../table/clipboard')).pasteInto(workspace, table, await clipboardOf(workspace).readText()),
  }),
  onTable('find-notes', text('Search the notes', 'Notizen durchsuchen'), {
    help: text('Takes words, or else goes to the search field.', 'Nimmt Wörter, oder geht zum Suchfeld.'),
    shortcuts: ['Mod+F'],
    run: (table, [query]) => (typeof query === 'string' ? table.look({ query }) : void table.searches.value++),
  }),
  onTable('lift-duplicates', text('Duplicates to the top', 'Duplikate nach oben'), {
    help: text('Those of the column that the cursor is in.', 'Die der Spalte, in der die Marke steht.'),
    checked: ({ view }) => view.value.duplicates !== undefined,
    async run(table, _, { shell }) {
      const duplicates = table.view.value.duplicates === undefined ? table.cursor.value.column : undefined;
      table.look({ duplicates });
      await table.settled;
      if (duplicates === undefined) return;
      if (table.rows.value.lifted > 0) return table.point(table.ids[0]!, duplicates);
      table.look({ duplicates: undefined });
      shell.notices.info(text('This column has no duplicates.', 'Diese Spalte hat keine Duplikate.'));
    },
  }),
  onTable('swap-fields', text('Swap two fields…', 'Zwei Felder tauschen …'), {
    help: text(
      'Of the selected notes. Takes their numbers from 1, or else asks.',
      'Der ausgewählten Notizen. Nimmt ihre Nummern ab 1, oder fragt.',
    ),
    needs: some,
    run: (table, [a, b]) =>
      b === undefined
        ? void (table.question.value = 'swap')
        : swapFields(table.deck, table.notes, Number(a) - 1, Number(b) - 1),
  }),
  onTable('move-notes', text('Move to a stack…', 'Auf einen Stapel legen …'), {
    help: text(
      'Takes a lesson’s name and a column, or else asks.',
      'Nimmt den Namen einer Lektion und eine Spalte, oder fragt.',
    ),
    needs: some,
    run(table, [name, given = 0]) {
      if (typeof name !== 'string') return void (table.question.value = 'move');
      const [lesson, column] = [table.deck.lessons.find((each) => each.name === name), Number(given)];
      if (lesson && Number.isInteger(column) && column >= 0 && column <= COLUMNS)
        return moveNotes(table.deck, table.notes, { lesson: lesson.id, column });
      throw new Problem(text('The deck has no such stack.', 'Das Deck hat keinen solchen Stapel.'));
    },
  }),
  tagging('tag-notes', text('Add tags…', 'Tags hinzufügen …'), true),
  tagging('untag-notes', text('Remove tags…', 'Tags entfernen …'), false),
  onTable('suspend-notes', text('Suspend notes', 'Notizen aussetzen'), {
    help: text(
      'They are not asked until this is switched off again.',
      'Sie werden nicht abgefragt, bis das wieder ausgeschaltet wird.',
    ),
    shortcuts: ['Mod+J'],
    needs: some,
    checked: ({ deck, selected }) =>
      selected.value.size > 0 && [...selected.value].every((id) => isSuspended(deck, id)),
    run: ({ deck, notes }) => setSuspended(deck, notes, !notes.every(({ id }) => isSuspended(deck, id))),
  }),
  onTable('show-order', text('Show the defined order', 'Festgelegte Reihenfolge zeigen'), {
    checked: ({ isInDefinedOrder }) => isInDefinedOrder,
    run: (table) => table.look({ sort: undefined, duplicates: undefined }),
  }),
  onTable('adopt-order', text('Make this the defined order', 'Diese Reihenfolge festlegen'), {
    help: text('Each note stays in its lesson.', 'Jede Notiz bleibt in ihrer Lektion.'),
    needs: (table) =>
      table.isInDefinedOrder ? text('Sort by a column first.', 'Sortiere zuerst nach einer Spalte.') : undefined,
    async run(table) {
      await table.settled;
      await defineOrder(table.deck, shownNotes(table));
      table.look({ sort: undefined, duplicates: undefined });
    },
  }),
  shift('notes-up', text('Move notes up', 'Notizen nach oben'), 'Alt+ArrowUp', -1),
  shift('notes-down', text('Move notes down', 'Notizen nach unten'), 'Alt+ArrowDown', 1),
  onTable('usual-stack', text('Stack for new notes…', 'Stapel für neue Notizen …'), {
    run: (table) => void (table.question.value = 'place'),
  }),
  {
    address: '/study/import-list',
    title: text('Import a word list…', 'Wortliste importieren …'),
    help: text('From files, text or a table of a web page.', 'Aus Dateien, Text oder der Tabelle einer Webseite.'),
    run(workspace) {
      const open = workspace.current.value;
      workspace.part(shownWizard).value ??= new Wizard(workspace);
      workspace.shell.navigate(open ? `/study/${open.deck.stored.id}` : '/study');
    },
  },
  onDeck('export-list', text('Export the selection as a list…', 'Auswahl als Liste exportieren …'), {
    help: text(
      'Tab-separated, EDICT or JFC, without comments and progress.',
      'Mit Tabulatoren, EDICT oder JFC, ohne Kommentare und Fortschritt.',
    ),
    run: (open, _, workspace) => void (workspace.part(exporting).value = open),
  }),
];
