import { field } from '../../base/fields';
import { excerpt, text } from '../../base/text';
import { type Caller, portsOf, type Service } from '../../plugins/ports';
import type { NotebookEditor } from '../editor';
import { editMany } from '../pages/each';
import { levelOf } from '../pages/layer-edits';
import { setShown } from '../pages/working-layer';
import { inkNamed, PALETTE } from '../palette';
import type { Page } from '../records';
import { setStyle, styleOf } from '../styling';
import { sizeField } from '../tools/nibs';
import { viewerOf } from '../viewing/viewer';
import type { NotebookWorkspace } from '../workspace';
import { checked, optionsIn, pageIn, pagesIn } from './arguments';
import { EDITS } from './edits';
import { highlightFields, pointerHighlight } from './pointer-highlight';

const [PAGES_AT_ONCE, OBJECTS_AT_ONCE] = [500, 200];
const NAME = field.string(text('Name', 'Name'), '');
const START = field.integer(text('Start', 'Anfang'), 0, 0, 1e9);
const COUNT = field.integer(text('Count', 'Anzahl'), 1, 1, 1e9);

function oneOf<T extends string>(options: readonly T[], given: unknown): T {
  if (!options.includes(given as T)) throw new Error(`"${excerpt(String(given))}" is none of ${options.join(', ')}.`);
  return given as T;
}

function describe(
  { contents, drawing }: NotebookEditor,
  { id, width, height, background, ruling, color }: Page,
): object {
  const layers = contents
    .layersOf(id)
    .map((layer) => ({ name: layer.name, shown: !drawing.hidden.value.has(layer.id) }));
  return {
    number: contents.indexOf(id) + 1,
    width,
    height,
    background,
    ruling,
    color,
    layers,
    objects: contents.countOn(id),
  };
}

/** Edits are checked at once and made after the call, in order, so that no size of notebook uses up a script's time. */
function serviceFor(workspace: NotebookWorkspace, { later, takeDownload }: Caller): Service {
  const { shell, toolbox, stage } = workspace;
  const front = (): NotebookEditor => {
    if (!workspace.current.value) throw new Error('No notebook is open.');
    return workspace.current.value;
  };
  const afterwards = (editor: NotebookEditor, work: () => unknown): void =>
    later(() => workspace.editors.value.includes(editor) && shell.notices.attempt(work));
  const reachFiles = (work: (editor: NotebookEditor) => unknown): void => {
    const editor = front();
    if (!takeDownload()) throw new Error('This needs the service "files", and works once in each command.');
    // Not awaited: it may wait for the user, and other plug-ins must go on meanwhile.
    afterwards(editor, () => void shell.notices.attempt(() => work(editor)));
  };
  const edits = Object.entries(EDITS).map(([name, prepare]): [string, Service[string]] => [
    name,
    (...args) => {
      const editor = front();
      const [action, change] = prepare(editor, ...args);
      afterwards(editor, () => editMany(editor, action, change));
    },
  ]);

  return {
    ...Object.fromEntries(edits),
    about() {
      const { contents, notebook, page, layer, selection } = front();
      return {
        title: notebook.stored.title,
        pages: contents.pages.value.length,
        page: contents.indexOf(page.id) + 1,
        layer: levelOf(contents, layer) + 1,
        selected: selection.value.size,
      };
    },
    pages(from = 1, count = PAGES_AT_ONCE) {
      const [editor, start] = [front(), checked('from', COUNT, from) - 1];
      const end = start + Math.min(PAGES_AT_ONCE, checked('count', COUNT, count));
      return editor.contents.pages.value.slice(start, end).map((page) => describe(editor, page));
    },
    objects(page, from = 0) {
      const [editor, start] = [front(), checked('from', START, from)];
      return editor.contents.objectsOn(pageIn(editor, page).id).slice(start, start + OBJECTS_AT_ONCE);
    },
    palette: () => PALETTE.map(({ name, color }) => ({ name, color })),
    tool() {
      const editor = front();
      return {
        name: toolbox.tool.value.kind,
        color: styleOf(editor, 'color') ?? null,
        size: styleOf(editor, 'size') ?? null,
      };
    },
    setTool(given) {
      const editor = front();
      const { name, color, size } = optionsIn({ name: NAME, color: NAME, size: sizeField }, given);
      const kind =
        name === undefined
          ? undefined
          : toolbox.named(
              oneOf(
                toolbox.kinds.map((each) => each.kind),
                name,
              ),
            );
      const ink = color === undefined ? undefined : inkNamed(color);
      afterwards(editor, () => {
        if (kind) toolbox.tool.value = kind;
        if (ink) setStyle(editor, 'color', ink);
        if (size) setStyle(editor, 'size', size);
      });
    },
    goTo(number) {
      const editor = front();
      const { id } = pageIn(editor, number);
      afterwards(editor, () => editor.part(viewerOf).show(id));
    },
    showLayers(which, count) {
      const editor = front();
      const [pages, shown] = [pagesIn(editor, which), count === undefined ? Infinity : checked('count', COUNT, count)];
      afterwards(editor, () => {
        const stacks = pages.map(({ id }) => editor.contents.layersOf(id));
        const tops = stacks.flatMap((layers) => layers.slice(0, shown).at(-1) ?? []);
        const idsOf = (from: number, to?: number): string[] =>
          stacks.flatMap((layers) => layers.slice(from, to).map(({ id }) => id));
        const hidden = new Set(idsOf(shown));
        setShown(editor, idsOf(0, shown), true);
        setShown(editor, [...hidden], false);
        // Writing goes on where it can be seen.
        editor.workingLayers.value = new Map([
          ...editor.workingLayers.value,
          ...tops.map(({ page, id }) => [page, id] as const),
        ]);
        if (editor.selected.some(({ layer }) => hidden.has(layer))) editor.select([]);
      });
    },
    highlightPointer(given) {
      const {
        color = highlightFields.color.default,
        radius = highlightFields.radius.default,
        opacity = highlightFields.opacity.default,
      } = optionsIn(highlightFields, given ?? {});
      workspace.part(pointerHighlight).value = given ? { color: inkNamed(color), radius, opacity } : undefined;
    },
    export(given) {
      const format = oneOf(['pdf', 'svg', 'png'], given);
      reachFiles(() => shell.commands.run(`/notebook/export-${format}`));
    },
    captureScreen(given) {
      const goal = oneOf(['clipboard', 'file'], given);
      reachFiles(() => stage.captureScreen(workspace, goal));
    },
  };
}

/** Offers the service `notebooks`, and its hooks. */
export function serveToPlugins(workspace: NotebookWorkspace): void {
  const ports = portsOf(workspace.shell);
  let stop: (() => unknown) | undefined;
  ports.services.set('notebooks', (caller) => serviceFor(workspace, caller));
  workspace.toolbox.tool.watch(({ kind }) => ports.tell('notebooks.tool', () => ({ name: kind })));
  const follow = (editor: NotebookEditor | undefined): void => {
    stop?.();
    stop = editor?.pageId.watch((id) =>
      ports.tell('notebooks.page', () => ({ page: editor.contents.indexOf(id) + 1 })),
    );
  };
  workspace.current.watch(follow);
  follow(workspace.current.value);
}
