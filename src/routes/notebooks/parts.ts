import Eraser from '@lucide/svelte/icons/eraser';
import FileOutput from '@lucide/svelte/icons/file-output';
import FilePen from '@lucide/svelte/icons/file-pen';
import FileStack from '@lucide/svelte/icons/file-stack';
import FileText from '@lucide/svelte/icons/file-text';
import Moon from '@lucide/svelte/icons/moon';
import Printer from '@lucide/svelte/icons/printer';
import Hand from '@lucide/svelte/icons/hand';
import Highlighter from '@lucide/svelte/icons/highlighter';
import LineSquiggle from '@lucide/svelte/icons/line-squiggle';
import PaintRoller from '@lucide/svelte/icons/paint-roller';
import Sigma from '@lucide/svelte/icons/sigma';
import SquareSigma from '@lucide/svelte/icons/square-sigma';
import Scissors from '@lucide/svelte/icons/scissors';
import PaintBucket from '@lucide/svelte/icons/paint-bucket';
import Palette from '@lucide/svelte/icons/palette';
import Pen from '@lucide/svelte/icons/pen';
import PenTool from '@lucide/svelte/icons/pen-tool';
import PencilLine from '@lucide/svelte/icons/pencil-line';
import History from '@lucide/svelte/icons/history';
import X from '@lucide/svelte/icons/x';
import ScanText from '@lucide/svelte/icons/scan-text';
import Search from '@lucide/svelte/icons/search';
import TextCursor from '@lucide/svelte/icons/text-cursor';
import type { Component } from 'svelte';
import type { Text } from '../../lib/base/text';
import type { NotebookEditor } from '../../lib/notebook/editor';
import type { Home } from '../../lib/ui/dock-layout';
import { AUDIO_ICONS } from './audio/icons';
import { messages as audioWords } from './audio/messages';
import RecordingsPanel from './audio/RecordingsPanel.svelte';
import DisplayColors from './DisplayColors.svelte';
import { OBJECT_ICONS } from './objects/icons';
import Objects from './objects/Objects.svelte';
import ExportProgress from './export/Progress.svelte';
import MissingFiles from './filing/MissingFiles.svelte';
import Bars from './floating/Bars.svelte';
import ContentsPanel from './pdf/ContentsPanel.svelte';
import FindBar from './pdf/FindBar.svelte';
import { messages as pdfMessages } from './pdf/messages';
import PageLinks from './pdf/PageLinks.svelte';
import PdfBanner from './pdf/PdfBanner.svelte';
import TextPopup from './pdf/TextPopup.svelte';
import Flicking from './pages/Flicking.svelte';
import { PAGE_ICONS } from './pages/icons';
import LayersPanel from './pages/LayersPanel.svelte';
import { words as pageWords } from './pages/messages';
import PagesPanel from './pages/PagesPanel.svelte';
import ScrollBars from './pages/ScrollBars.svelte';
import PointerHighlight from './scripting/PointerHighlight.svelte';
import { SHAPE_ICONS } from './shapes/icons';

export type EditorPart = Component<{ editor: NotebookEditor }>;

export interface Panel extends Home {
  readonly title: Text;
  readonly content: EditorPart;
}

export interface DialogProps {
  editor: NotebookEditor;
  about: never;
  onclose: () => void;
}

/** They lie over the pages, inside the element that takes the pointer. Each shows itself when it has something to show. */
export const OVERLAYS: readonly EditorPart[] = [
  PointerHighlight,
  PageLinks,
  TextPopup,
  Objects,
  Bars,
  ScrollBars,
  Flicking,
];

/** Between the toolbars and the pages, such as a banner or the search field. */
export const STRIPS: readonly EditorPart[] = [DisplayColors, ExportProgress, PdfBanner, MissingFiles, FindBar];

export const PANELS: readonly Panel[] = [
  { id: 'pages', title: pageWords.pages, side: 'left', size: 176, content: PagesPanel },
  { id: 'layers', title: pageWords.layers, side: 'right', size: 220, hidden: true, content: LayersPanel },
  { id: 'contents', title: pdfMessages.contents, side: 'left', hidden: true, content: ContentsPanel },
  { id: 'recordings', title: audioWords.recordings, side: 'right', size: 260, hidden: true, content: RecordingsPanel },
];

/** By the name in `workspace.dialog`. */
export const DIALOGS: Readonly<Record<string, () => Promise<{ default: Component<DialogProps> }>>> = {
  export: () => import('./export/ExportDialog.svelte'),
  settings: () => import('./SettingsDialog.svelte'),
  'customise-toolbar': () => import('./bars/CustomiseDialog.svelte'),
  formula: () => import('./formulas/FormulaDialog.svelte'),
  capture: () => import('./scripting/CaptureDialog.svelte'),
  'ink-style': () => import('./InkStyleDialog.svelte'),
  'text-style': () => import('./objects/TextStyleDialog.svelte'),
  'go-to-page': () => import('./pages/GoToDialog.svelte'),
  'rename-layer': () => import('./pages/RenameDialog.svelte'),
  'page-layout': () => import('./pages/LayoutDialog.svelte'),
  calibrate: () => import('./pages/CalibrateDialog.svelte'),
  paper: () => import('./pages/PaperDialog.svelte'),
  template: () => import('./pages/TemplateDialog.svelte'),
};

/** By a command's address, after `/notebook/`. A toolbar can show those that have one. */
export const ICONS: Readonly<Record<string, Component<{ size?: number }>>> = {
  recent: History,
  close: X,
  export: FileOutput,
  'export-pdf': FileText,
  print: Printer,
  night: Moon,
  'tool-pen': Pen,
  'tool-highlighter': Highlighter,
  'tool-eraser': Eraser,
  'eraser-standard': Scissors,
  'eraser-whiteout': PaintRoller,
  'eraser-strokes': LineSquiggle,
  'tool-formula': Sigma,
  'edit-formula': SquareSigma,
  'tool-default': PencilLine,
  'pen-only': PenTool,
  fill: PaintBucket,
  color: Palette,
  'tool-hand': Hand,
  'annotate-pdf': FilePen,
  'append-pdf-pages': FileStack,
  find: Search,
  'tool-pdf-text': TextCursor,
  'tool-pdf-rectangle': ScanText,
  ...OBJECT_ICONS,
  ...SHAPE_ICONS,
  ...AUDIO_ICONS,
  ...PAGE_ICONS,
};
