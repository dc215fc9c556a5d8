import { screenFrames } from '../../lib/canvas/browser/frames';
import { measureText } from '../../lib/canvas/browser/measure';
import { rasteriser } from '../../lib/canvas/browser/rasteriser';
import { typesetPicture } from '../../lib/canvas/browser/typeset';
import { isShown } from '../../lib/notebook/bars/settings';
import { toolbarItems } from '../../lib/notebook/bars/toolbar';
import { recoverRecordings } from '../../lib/notebook/audio/recorder';
import { notebookCommands } from '../../lib/notebook/commands';
import { goToPage } from '../../lib/notebook/commands/going';
import { adopt } from '../../lib/notebook/commands/files';
import { filingOf } from '../../lib/notebook/filing/filing';
import type { NotebookEditor } from '../../lib/notebook/editor';
import { namesakeFiles, openPdfFile } from '../../lib/notebook/pdf/annotating';
import { openTemplate, pageTemplate } from '../../lib/notebook/pages/template';
import { serveToPlugins } from '../../lib/notebook/scripting/service';
import { NotebookWorkspace } from '../../lib/notebook/workspace';
import type { Shell } from '../../lib/shell';
import { locale } from '../../lib/ui/language.svelte';
import { servePictures } from '../media/serving';
import type { StartedWorkspace } from '../workspaces';
import { audioDevices } from './audio/devices';
import { messages } from './messages';
import { browserTransfer } from './objects/transfer';
import PasswordDialog from './pdf/PasswordDialog.svelte';
import { pdfReader } from './pdf/reader';
import { followModes } from './pages/presenting';
import { SETTING_GROUPS } from './setting-groups';

function onScreen(editor: NotebookEditor): void {
  const { scene } = editor.drawing;
  servePictures(editor.workspace.shell.library);
  // The worker takes in the first page while the screen is being built.
  const stop = scene.onChange(({ isLoaded }) => isLoaded && !editor.view.screen && rasteriser().prepare(scene));
  editor.onClose(stop);
  editor.onClose(() => rasteriser().release(scene));
}

/** The parts of each notebook that need a browser. */
const BROWSER_FEATURES: readonly ((editor: NotebookEditor) => unknown)[] = [onScreen, recoverRecordings];

/** By the names of the catalogue's takers. */
const TAKERS: Readonly<Record<string, (workspace: NotebookWorkspace, file: File) => Promise<void>>> = {
  pdf: openPdfFile,
  template: openTemplate,
};

export async function startNotebooks(shell: Shell): Promise<StartedWorkspace> {
  // Its worker starts while the notebook is read.
  rasteriser();
  const workspace = new NotebookWorkspace(shell, {
    frames: screenFrames,
    measure: measureText,
    pdf: pdfReader,
    transfer: browserTransfer,
    audio: audioDevices,
    language: () => locale.language,
    typeset: typesetPicture,
    captureScreen: async (...args) => (await import('./scripting/capture')).captureScreen(...args),
    export: async (editor, order) => (await import('./export/exporting')).exportNotebook(editor, order),
  });
  workspace.editors.watch((editors) => {
    for (const editor of editors) for (const feature of BROWSER_FEATURES) editor.part(feature);
  });
  followModes(workspace);
  serveToPlugins(workspace);
  const filing = workspace.part(filingOf);
  filing.watch();
  shell.commands.register(notebookCommands, workspace, messages.title, 'notebooks');
  return {
    loadScreen: async () => (await import('./NotebooksScreen.svelte')).default,
    banners: PasswordDialog,
    state: workspace,
    settings: SETTING_GROUPS,
    fillsWindow: () => workspace.current.value !== undefined && !isShown(workspace, 'app'),
    portable: [...workspace.toolbox.options, toolbarItems, pageTemplate],
    show(document, place) {
      const editor = workspace.open(document);
      if (place) void shell.notices.attempt(() => goToPage(editor, place));
    },
    standInsFor: (taker, name) => (taker === 'pdf' ? namesakeFiles(workspace, name) : []),
    take: (taker, file) => TAKERS[taker]!(workspace, file),
    create: async () => void (await workspace.create()),
    begin: () => filing.begin(),
    suggestName: (document) => filing.suggestName(document),
    adopt: async (file) => workspace.current.value !== undefined && adopt(workspace.current.value, file),
    current: () => workspace.current.value?.notebook.stored,
    isRunning: () => false,
  };
}
