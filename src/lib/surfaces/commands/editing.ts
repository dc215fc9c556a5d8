import { Problem, text, type Text } from '../../base/text';
import { need } from '../../commands/on-front';
import type { OscValue } from '../../protocols/osc/message';
import type { Setting } from '../../store/settings';
import { surfaceKind } from '../document-kind';
import { addObject, arrange, deleteRecords, doing, duplicate, group, makeAliases, paste } from '../editing/actions';
import { aligned, type Arrangement, distributed, matched } from '../editing/arranging';
import { clipOf, copyOf, writeClip } from '../editing/clips';
import { EDITOR_SETTINGS, type SurfaceEditor } from '../editing/editor';
import { MODULE_LIBRARY_TITLE } from '../editing/module-library';
import { copiedOf, editorOf, modulesOf, renamingOf, shelfOf } from '../editing/open-editor';
import { boxOf, hullOf, isOpenHolder, isPlaced, isTab, shifted } from '../editing/places';
import { PALETTE } from '../editing/samples';
import { addTab, newPage, reorder } from '../editing/structure';
import type { OpenSurface } from '../open-surface';
import { isObject, type SurfaceObject } from '../records';
import { whenUnlocked } from './playing';
import { onSurface, type SurfaceCommand } from './spec';

type Need = (editor: SurfaceEditor, open: OpenSurface) => Text | undefined;
interface Editing extends Pick<SurfaceCommand, 'help' | 'shortcuts'> {
  readonly needs?: Need;
  checked?(editor: SurfaceEditor): boolean;
  run(editor: SurfaceEditor, open: OpenSurface, args: readonly OscValue[]): unknown;
}

const isEditing = (open: OpenSurface): boolean => open.mode.value === 'edit' && !whenUnlocked(open);
const editing = (name: string, title: Text, { needs, checked, run, ...rest }: Editing): SurfaceCommand =>
  onSurface(name, title, {
    ...rest,
    needs: (open) =>
      isEditing(open)
        ? needs?.(open.part(editorOf), open)
        : (whenUnlocked(open) ?? text('Switch to Edit first.', 'Wechsle zuerst zu „Bearbeiten“.')),
    ...(rest.shortcuts && { claims: isEditing }),
    ...(checked && { checked: (open) => isEditing(open) && checked(open.part(editorOf)) }),
    run: (open, args) => run(open.part(editorOf), open, args),
  });

const selection = need<SurfaceEditor>(
  ({ records }) => records.length,
  'Select something first.',
  'Wähle zuerst etwas aus.',
);
const anObject = need<SurfaceEditor>(
  ({ objects }) => objects.length,
  'Select an object first.',
  'Wähle zuerst ein Objekt aus.',
);
const atLeast = (count: number): Need =>
  need<SurfaceEditor>(
    ({ objects }) => objects.length >= count,
    `Select at least ${count} objects first.`,
    `Wähle zuerst mindestens ${count} Objekte aus.`,
  );
const aPage = need<SurfaceEditor>(({ page }) => page.value, 'There is no page yet.', 'Es gibt noch keine Seite.');

/** The selected container, or that of the selected tab. */
function containerOf({ records, tree }: SurfaceEditor): SurfaceObject | undefined {
  const [first] = records.filter(isObject);
  const object = isTab(first) ? tree.object(first!.parent) : first;
  return object && isPlaced(object) && isOpenHolder(object) ? object : undefined;
}

function copy({ tree, selection: { value: ids } }: SurfaceEditor, { workspace }: OpenSurface): void {
  const clip = (workspace.part(copiedOf).value = clipOf(tree, ids));
  workspace.stage.copyText?.(writeClip(clip));
}

const arranging = (name: string, title: Text, count: number, arrangement: Arrangement): SurfaceCommand =>
  editing(name, title, {
    help:
      count === 2
        ? text('As the object that was selected first.', 'Wie das zuerst ausgewählte Objekt.')
        : text('With equal gaps between the outer two.', 'Mit gleichen Abständen zwischen den äußeren beiden.'),
    needs: atLeast(count),
    run: (editor) => arrange(editor, title, arrangement),
  });

const ordering = (name: string, title: Text, shortcut: string, by: number): SurfaceCommand =>
  editing(name, title, {
    shortcuts: [shortcut],
    needs: selection,
    run: (editor) => editor.edit(title, (draft) => reorder(editor.tree, draft, editor.records.filter(isObject), by)),
  });

const nudging = (key: string, x: number, y: number, way: Text): SurfaceCommand[] =>
  (
    [
      ['nudge', '', text(`Move ${way.en}`, `Nach ${way.de} schieben`)],
      ['shove', 'Shift+', text(`Move further ${way.en}`, `Weiter nach ${way.de} schieben`)],
      ['stretch', 'Alt+', text(`Move the corner ${way.en}`, `Ecke nach ${way.de} schieben`)],
    ] as const
  ).map(([how, modifier, title]) =>
    editing(`${how}-${key.toLowerCase()}`, title, {
      shortcuts: [`${modifier}Arrow${key}`],
      needs: anObject,
      run(editor) {
        const step = editor.gridStep * (how === 'shove' ? 10 : 1);
        const by = { x: x * step, y: y * step };
        const isSizing = how === 'stretch';
        const action = doing(
          isSizing ? text('Resize', 'in der Größe ändern') : text('Move', 'verschieben'),
          editor.objects,
        );
        const changed: Arrangement = (boxes) =>
          boxes.map((each) =>
            isSizing ? { ...each, maxX: each.maxX + by.x, maxY: each.maxY + by.y } : shifted(each, by),
          );
        arrange(editor, action, changed, `${action.en} ${editor.selection.value[0]}`);
      },
    }),
  );

/** Through all that can be selected on the page. */
const stepping = (name: string, title: Text, shortcut: string, by: number): SurfaceCommand =>
  editing(name, title, {
    shortcuts: [shortcut],
    needs: aPage,
    run(editor) {
      const within = (id: string): SurfaceObject[] =>
        editor.tree.membersOf(id).flatMap((each) => [each, ...(isOpenHolder(each) ? within(each.id) : [])]);
      const ids = within(editor.page.value).flatMap((each) => (isPlaced(each) ? each.id : []));
      const at = ids.indexOf(editor.selection.value.at(-1) ?? '');
      if (ids.length > 0) editor.select([ids.at(at < 0 ? Math.min(by, 0) : (at + by) % ids.length)!]);
    },
  });

const movingPage = (name: string, title: Text, by: number): SurfaceCommand =>
  editing(name, title, {
    needs: aPage,
    run: (editor) =>
      editor.edit(title, (draft) => reorder(editor.tree, draft, [editor.tree.object(editor.page.value)!], by)),
  });

const switching = (name: string, title: Text, setting: Setting<boolean>, shortcuts: string[] = []): SurfaceCommand =>
  editing(name, title, {
    shortcuts,
    checked: ({ host }) => host.settings.get(setting),
    run: (_, { workspace: { shell } }) => shell.settings.set(setting, !shell.settings.get(setting)),
  });

export const editingCommands: readonly SurfaceCommand[] = [
  // The app's own New has no keys, since they would work in every workspace. Only an installed app is given Mod+N.
  onSurface('another', text('Start another surface', 'Weitere Oberfläche beginnen'), {
    shortcuts: ['Alt+N', 'Mod+N'],
    needs: whenUnlocked,
    run: ({ workspace }) => workspace.create(),
  }),
  editing('add-object', text('Add object…', 'Objekt hinzufügen…'), {
    help: text(
      'From a list, or of the kind that is given, such as fader.',
      'Aus einer Liste oder von der angegebenen Art, etwa fader.',
    ),
    shortcuts: ['Mod+Shift+O', 'A'],
    run(editor, { workspace }, [wanted]) {
      const kind = PALETTE.find((each) => each.kind === wanted);
      if (kind) addObject(editor, kind);
      else if (typeof wanted !== 'string') workspace.dialog.value = 'add-object';
      else
        throw new Problem(
          text(`There is no kind of object called ${wanted}.`, `Es gibt keine Objektart namens ${wanted}.`),
        );
    },
  }),
  editing('try', text('Try it', 'Ausprobieren'), {
    help: text(
      'Plays the surface in the editor, as holding E does.',
      'Spielt die Oberfläche im Editor, wie das Halten von E.',
    ),
    checked: ({ isTrying }) => isTrying.value,
    run: ({ isTrying }) => (isTrying.value = !isTrying.value),
  }),

  editing('select-all', text('Select all', 'Alles auswählen'), {
    shortcuts: ['Mod+A'],
    run(editor) {
      const members = editor.tree.membersOf(editor.objects[0]?.parent ?? editor.page.value);
      editor.select(members.filter(isPlaced).map(({ id }) => id));
    },
  }),
  editing('deselect', text('Select nothing', 'Nichts auswählen'), {
    shortcuts: ['Escape'],
    run: (editor) => editor.select([]),
  }),
  editing('select-several', text('Select several', 'Mehrere auswählen'), {
    help: text(
      'Each tap adds to the selection, as with Shift.',
      'Jedes Tippen ergänzt die Auswahl, wie mit der Umschalttaste.',
    ),
    checked: ({ isAdding }) => isAdding.value,
    run: ({ isAdding }) => (isAdding.value = !isAdding.value),
  }),
  stepping('select-next', text('Select the next object', 'Nächstes Objekt auswählen'), 'N', 1),
  stepping('select-previous', text('Select the previous object', 'Voriges Objekt auswählen'), 'Shift+N', -1),

  // These three have no shortcuts here, since the browser's own keys reach the clipboard without asking.
  editing('cut', text('Cut', 'Ausschneiden'), {
    needs: selection,
    run(editor, open) {
      copy(editor, open);
      deleteRecords(editor, editor.selection.value, text('Cut', 'ausschneiden'));
    },
  }),
  editing('copy', text('Copy', 'Kopieren'), { needs: selection, run: copy }),
  editing('paste', text('Paste', 'Einfügen'), {
    help: text(
      'Into the selected container, or else beside the selection.',
      'In den gewählten Container, sonst neben die Auswahl.',
    ),
    needs: (_, { workspace }) =>
      workspace.part(copiedOf).value ? undefined : text('Copy something first.', 'Kopiere zuerst etwas.'),
    run: (editor, { workspace }) => paste(editor, workspace.part(copiedOf).value!, text('Paste', 'Einfügen')),
  }),
  editing('duplicate', text('Duplicate', 'Duplizieren'), {
    shortcuts: ['Mod+D'],
    needs: selection,
    run: (editor) => duplicate(editor),
  }),
  editing('alias', text('Make alias', 'Alias erstellen'), {
    help: text(
      'A second face of the same object. Playing either moves both.',
      'Ein zweites Gesicht desselben Objekts. Wer eines spielt, bewegt beide.',
    ),
    shortcuts: ['Mod+Shift+D'],
    needs: anObject,
    run: makeAliases,
  }),
  editing('select-original', text('Select the original', 'Original auswählen'), {
    needs: need<SurfaceEditor>(
      ({ objects }) => objects[0]?.original,
      'Select an alias first.',
      'Wähle zuerst ein Alias aus.',
    ),
    run: (editor) => editor.select([editor.objects[0]!.original]),
  }),
  editing('rename', text('Rename', 'Umbenennen'), {
    help: text(
      'The selection, or else the page. Code that names it follows.',
      'Die Auswahl, sonst die Seite. Code, der sie nennt, folgt.',
    ),
    shortcuts: ['F2'],
    needs: aPage,
    run: ({ selection: { value }, page }, open) => (open.part(renamingOf).value = value.at(-1) ?? page.value),
  }),
  editing('delete', text('Delete', 'Löschen'), {
    shortcuts: ['Delete', 'Backspace'],
    needs: selection,
    run: (editor) => deleteRecords(editor),
  }),

  editing('group', text('Group', 'Gruppieren'), { shortcuts: ['Mod+G'], needs: atLeast(2), run: group }),
  editing('ungroup', text('Ungroup', 'Gruppierung aufheben'), {
    shortcuts: ['Mod+Shift+G'],
    needs: need<SurfaceEditor>(
      ({ objects }) => objects.some((each) => each.group),
      'Select a group first.',
      'Wähle zuerst eine Gruppe aus.',
    ),
    run: (editor) =>
      editor.edit(text('Ungroup', 'Gruppierung aufheben'), (draft) =>
        editor.objects.forEach((each) => draft.update(each, { group: '' })),
      ),
  }),
  ordering('to-front', text('Bring to front', 'Ganz nach vorn'), ']', Infinity),
  ordering('forward', text('Bring forward', 'Nach vorn'), 'Mod+]', 1),
  ordering('backward', text('Send backward', 'Nach hinten'), 'Mod+[', -1),
  ordering('to-back', text('Send to back', 'Ganz nach hinten'), '[', -Infinity),
  arranging('align-left', text('Align left', 'Links ausrichten'), 2, aligned('X', 0)),
  arranging('align-centre', text('Align centres', 'Mittig ausrichten'), 2, aligned('X', 0.5)),
  arranging('align-right', text('Align right', 'Rechts ausrichten'), 2, aligned('X', 1)),
  arranging('align-top', text('Align top', 'Oben ausrichten'), 2, aligned('Y', 0)),
  arranging('align-middle', text('Align middles', 'Auf halber Höhe ausrichten'), 2, aligned('Y', 0.5)),
  arranging('align-bottom', text('Align bottom', 'Unten ausrichten'), 2, aligned('Y', 1)),
  arranging('same-width', text('Same width', 'Gleiche Breite'), 2, matched('X')),
  arranging('same-height', text('Same height', 'Gleiche Höhe'), 2, matched('Y')),
  arranging('distribute-horizontal', text('Distribute across', 'Waagerecht verteilen'), 3, distributed('X')),
  arranging('distribute-vertical', text('Distribute down', 'Senkrecht verteilen'), 3, distributed('Y')),
  ...nudging('Left', -1, 0, text('left', 'links')),
  ...nudging('Right', 1, 0, text('right', 'rechts')),
  ...nudging('Up', 0, -1, text('up', 'oben')),
  ...nudging('Down', 0, 1, text('down', 'unten')),

  editing('add-page', text('Add page', 'Seite hinzufügen'), {
    shortcuts: ['Mod+Shift+I', 'Alt+Shift+I'],
    run(editor) {
      const page = newPage(editor.tree);
      editor.edit(text('Add page', 'Seite hinzufügen'), (draft) => draft.put(page));
      editor.showPage(page.id);
    },
  }),
  editing('duplicate-page', text('Duplicate page', 'Seite duplizieren'), {
    needs: aPage,
    run: (editor) => duplicate(editor, [editor.page.value]),
  }),
  editing('delete-page', text('Delete page', 'Seite löschen'), {
    needs: aPage,
    run: (editor) => deleteRecords(editor, [editor.page.value]),
  }),
  movingPage('move-page-left', text('Move page left', 'Seite nach links'), -1),
  movingPage('move-page-right', text('Move page right', 'Seite nach rechts'), 1),
  editing('add-tab', text('Add tab', 'Reiter hinzufügen'), {
    needs: need<SurfaceEditor>(
      containerOf,
      'Select a container that is not locked.',
      'Wähle einen Container aus, der nicht gesperrt ist.',
    ),
    run(editor) {
      const container = containerOf(editor)!;
      editor.edit(text('Add tab', 'Reiter hinzufügen'), (draft) => [addTab(editor.tree, draft, container)]);
      editor.select([container.id]);
    },
  }),

  editing('import-module', text('Import module…', 'Modul importieren…'), {
    help: text(
      'Into the selected container, or else onto the page.',
      'In den gewählten Container, sonst auf die Seite.',
    ),
    shortcuts: ['Mod+I'],
    async run(editor, { workspace: { shell } }) {
      const picked = await shell.pickFile();
      if (!picked) return;
      const [file, { moduleIn }] = await Promise.all([shell.files.read(picked), import('../formats/module')]);
      if (file.kind !== surfaceKind.kind)
        throw new Problem(
          text(`${picked.name} is no module or surface.`, `${picked.name} ist weder Modul noch Oberfläche.`),
        );
      paste(editor, copyOf(moduleIn(picked.name, file)), text(`Import ${picked.name}`, `${picked.name} importieren`));
    },
  }),
  editing('export-module', text('Export module', 'Modul exportieren'), {
    help: text('Saves the selection as a .jzlib file.', 'Speichert die Auswahl als .jzlib-Datei.'),
    shortcuts: ['Mod+E'],
    needs: selection,
    async run({ tree, records }, { workspace: { shell } }) {
      const { writeModule } = await import('../formats/lemur/write');
      shell.download(
        `${String(records[0]!.name) || 'Module'}.jzlib`,
        writeModule(
          tree,
          records.map(({ id }) => id),
        ),
      );
    },
  }),
  editing('keep-module', text('Add to the module library', 'Zur Modulbibliothek hinzufügen'), {
    help: text('Keeps the selection for use on any surface.', 'Bewahrt die Auswahl für jede Oberfläche auf.'),
    needs: selection,
    async run({ tree, selection: { value: ids } }, { workspace }) {
      await workspace.part(modulesOf).add(clipOf(tree, ids), MODULE_LIBRARY_TITLE[workspace.stage.language()]);
      workspace.part(shelfOf).value = 'modules';
    },
  }),

  switching('grid', text('Grid', 'Raster'), EDITOR_SETTINGS.grid, ['G']),
  switching('hints', text('Hints', 'Hinweise'), EDITOR_SETTINGS.hints),
  editing('zoom-in', text('Zoom in', 'Vergrößern'), {
    shortcuts: ['Plus', '=', 'Shift+Plus'],
    run: ({ view }) => view.zoomBy(Math.SQRT2),
  }),
  editing('zoom-out', text('Zoom out', 'Verkleinern'), {
    shortcuts: ['-'],
    run: ({ view }) => view.zoomBy(Math.SQRT1_2),
  }),
  editing('zoom-page', text('Show the whole page', 'Ganze Seite zeigen'), {
    shortcuts: ['1'],
    run: (editor) => editor.fit(),
  }),
  editing('zoom-selection', text('Zoom to the selection', 'Auf die Auswahl zoomen'), {
    shortcuts: ['2'],
    needs: anObject,
    run: (editor) => editor.fit(hullOf(editor.objects.map((each) => boxOf(editor.tree, each)))),
  }),
];
