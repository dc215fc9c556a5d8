import { newId } from '../../base/records';
import { counted, joinTexts, text } from '../../base/text';
import type { MappingRecord } from '../../engine/records';
import { localValue } from '../../store/settings';
import type { MappingDocument } from '../mapping-document';
import { type Clip, copy, insertAfter, invert, move, paste } from '../row-edits';
import { isWholeMessage } from '../rows';
import { unusedRows } from '../sightings';
import type { MappingsWorkspace } from '../workspace';
import { type MappingCommand, needs, onDocument } from './spec';

/** In the settings, so that it reaches other tabs and needs no permission for the system's clipboard. */
const clipboard = localValue<(Clip & { from: string }) | undefined>('mappings.clipboard', undefined);

const idsOf = (mappings: readonly MappingRecord[]): string[] => mappings.map((mapping) => mapping.id);
const duplicable = ({ list }: MappingDocument): MappingRecord[] =>
  list.selected.filter((mapping) => list.selection.value.has(mapping.id) && !isWholeMessage(mapping));

function remove({ stored }: MappingDocument, { shell }: MappingsWorkspace, mappings: readonly MappingRecord[]): void {
  stored.edit((draft) => mappings.forEach(({ id }) => draft.remove(id)));
  const rows = counted(mappings.length, text('row', 'Zeile'), text('rows', 'Zeilen'));
  const message = text(`Deleted ${rows.en}`, joinTexts([rows, 'gelöscht']).de);
  shell.notices.info(message, () => stored.edit((draft) => draft.putAll(mappings)));
}

function copySelected({ id, records, list }: MappingDocument, { shell }: MappingsWorkspace): void {
  shell.settings.set(clipboard, { ...copy(records.value, list.selected), from: id });
}

function setEnabled({ stored, list }: MappingDocument, enabled: boolean): void {
  stored.edit((draft) => list.selected.forEach((mapping) => draft.update(mapping, { enabled })));
}

/** The selected messages, or with no selection all of them. */
function setCollapsed({ list }: MappingDocument, collapsed: boolean): void {
  const selected = new Set(idsOf(list.selected));
  const rows = list.tree.filter(
    ({ mapping, children }) => selected.size === 0 || [mapping, ...children].some(({ id }) => selected.has(id)),
  );
  list.setCollapsed(
    rows.map((row) => row.mapping.id),
    collapsed,
  );
}

function moveCurrent({ stored, records, list }: MappingDocument, direction: -1 | 1): void {
  const mapping = list.current!;
  const siblings = list.tree
    .find(({ children }) => children.includes(mapping))
    ?.children.filter(({ source }) => source.argument === mapping.source.argument);
  stored.edit((draft) =>
    move(draft, records.value.mappings, siblings ?? list.tree.map((row) => row.mapping), mapping, direction),
  );
}

export const rowCommands: readonly MappingCommand[] = [
  onDocument({
    address: '/mappings/add',
    title: text('Add mapping', 'Zuordnung hinzufügen'),
    help: text(
      'Makes a row for an address that you type, or for a MIDI message.',
      'Legt eine Zeile für eine eingetippte Adresse oder eine MIDI-Nachricht an.',
    ),
    shortcuts: ['N'],
    needs: [needs.unlocked],
    run: (_, { dialog }) => (dialog.value = 'add'),
  }),
  onDocument({
    address: '/mappings/duplicate',
    title: text('Duplicate', 'Duplizieren'),
    help: text(
      'Gives the same input another row, and so another event.',
      'Gibt demselben Eingang eine weitere Zeile und damit ein weiteres Ereignis.',
    ),
    shortcuts: ['Mod+D'],
    needs: [
      needs.selection,
      needs.unlocked,
      needs.that(
        (document) => duplicable(document).length,
        'Select an argument’s row, not the whole message.',
        'Wähle die Zeile eines Arguments, nicht die ganze Nachricht.',
      ),
    ],
    run(document) {
      const originals = duplicable(document);
      const copies = originals.map((mapping) => ({ ...mapping, id: newId() }));
      const { mappings } = document.records.value;
      document.stored.edit((draft) =>
        insertAfter(
          draft,
          mappings,
          mappings.findLast((mapping) => originals.includes(mapping)),
          copies,
        ),
      );
      document.list.select(idsOf(copies));
    },
  }),
  onDocument({
    address: '/mappings/delete',
    title: text('Delete', 'Löschen'),
    help: text(
      'Removes the selected rows. An address comes back blank when it is next received.',
      'Entfernt die gewählten Zeilen. Eine Adresse kehrt leer zurück, sobald sie wieder empfangen wird.',
    ),
    shortcuts: ['Delete', 'Backspace'],
    needs: [needs.selection, needs.unlocked],
    run: (document, workspace) => remove(document, workspace, document.list.selected),
  }),
  onDocument({
    address: '/mappings/cut',
    title: text('Cut', 'Ausschneiden'),
    shortcuts: ['Mod+X'],
    needs: [needs.selection, needs.unlocked],
    run(document, workspace) {
      copySelected(document, workspace);
      remove(document, workspace, document.list.selected);
    },
  }),
  onDocument({
    address: '/mappings/copy',
    title: text('Copy', 'Kopieren'),
    shortcuts: ['Mod+C'],
    needs: [needs.selection],
    run: copySelected,
  }),
  onDocument({
    address: '/mappings/paste',
    title: text('Paste', 'Einfügen'),
    shortcuts: ['Mod+V'],
    needs: [
      needs.unlocked,
      needs.that(
        (_, { shell }) => shell.settings.get(clipboard),
        'No rows have been copied.',
        'Es wurden keine Zeilen kopiert.',
      ),
    ],
    run({ id, stored, records, list, approvals }, { shell }) {
      const clip = shell.settings.get(clipboard)!;
      // What was allowed for a row that has gone must not pass to one from elsewhere.
      if (clip.from !== id) approvals.forgetUnused(records.value);
      const draft = stored.draft();
      const pasted = paste(draft, records.value, clip, list.preset?.id ?? '', list.selected.at(-1));
      stored.commit(draft);
      list.select(idsOf(pasted));
    },
  }),
  onDocument({
    address: '/mappings/select-all',
    title: text('Select all', 'Alles auswählen'),
    shortcuts: ['Mod+A'],
    run: ({ list }) => list.select(list.rows.map((row) => row.mapping.id)),
  }),
  onDocument({
    address: '/mappings/select-none',
    title: text('Select none', 'Auswahl aufheben'),
    shortcuts: ['Mod+Shift+A'],
    run: ({ list }) => list.select([]),
  }),
  onDocument({
    address: '/mappings/select-several',
    title: text('Select several', 'Mehrere auswählen'),
    help: text(
      'Each tap adds a row to the selection, as a click with Ctrl does.',
      'Jedes Antippen nimmt eine Zeile zur Auswahl hinzu, wie ein Klick mit Strg.',
    ),
    checked: ({ list }) => list.tapsAdd.value,
    run: ({ list }) => (list.tapsAdd.value = !list.tapsAdd.value),
  }),
  onDocument({
    address: '/mappings/enable',
    title: text('Enable', 'Einschalten'),
    shortcuts: ['E'],
    needs: [needs.selection],
    run: (document) => setEnabled(document, true),
  }),
  onDocument({
    address: '/mappings/disable',
    title: text('Disable', 'Ausschalten'),
    shortcuts: ['Shift+E'],
    needs: [needs.selection],
    run: (document) => setEnabled(document, false),
  }),
  onDocument({
    address: '/mappings/solo',
    title: text('Solo', 'Solo'),
    help: text(
      'Enables only the selected rows, until you choose it again.',
      'Schaltet nur die gewählten Zeilen ein, bis du es erneut wählst.',
    ),
    shortcuts: ['S'],
    needs: [(document, workspace) => (document.solo.value ? undefined : needs.selection(document, workspace))],
    checked: ({ solo }) => solo.value !== undefined,
    run: ({ solo, list }) => (solo.value = solo.value ? undefined : idsOf(list.selected)),
  }),
  onDocument({
    address: '/mappings/invert',
    title: text('Invert', 'Umkehren'),
    help: text('Swaps output min and max.', 'Vertauscht Ausgang min und max.'),
    shortcuts: ['I'],
    needs: [needs.selection],
    run: ({ stored, list }) => stored.edit((draft) => list.assignable.forEach((mapping) => invert(draft, mapping))),
  }),
  onDocument({
    address: '/mappings/test',
    title: text('Send test message', 'Testnachricht senden'),
    shortcuts: ['T'],
    needs: [needs.selection, needs.playing],
    run: ({ id, list }, { shell }) => shell.engine.control.test(id, list.current!.id),
  }),
  onDocument({
    address: '/mappings/move-up',
    title: text('Move up', 'Nach oben'),
    shortcuts: ['Alt+ArrowUp'],
    needs: [needs.selection],
    run: (document) => moveCurrent(document, -1),
  }),
  onDocument({
    address: '/mappings/move-down',
    title: text('Move down', 'Nach unten'),
    shortcuts: ['Alt+ArrowDown'],
    needs: [needs.selection],
    run: (document) => moveCurrent(document, 1),
  }),
  onDocument({
    address: '/mappings/collapse',
    title: text('Collapse', 'Zuklappen'),
    run: (document) => setCollapsed(document, true),
  }),
  onDocument({
    address: '/mappings/expand',
    title: text('Expand', 'Aufklappen'),
    run: (document) => setCollapsed(document, false),
  }),
  onDocument({
    address: '/mappings/remove-unused',
    title: text('Remove unused rows', 'Unbenutzte Zeilen entfernen'),
    help: text(
      'Removes this preset’s messages that have no target and no memo.',
      'Entfernt die Nachrichten dieses Presets, die weder Ziel noch Notiz haben.',
    ),
    needs: [needs.unlocked],
    run: (document, workspace) => remove(document, workspace, unusedRows(document.list.tree)),
  }),
];
