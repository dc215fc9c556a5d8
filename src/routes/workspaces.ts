import Gamepad2 from '@lucide/svelte/icons/gamepad-2';
import GraduationCap from '@lucide/svelte/icons/graduation-cap';
import NotebookPen from '@lucide/svelte/icons/notebook-pen';
import Shapes from '@lucide/svelte/icons/shapes';
import SlidersVertical from '@lucide/svelte/icons/sliders-vertical';
import TabletSmartphone from '@lucide/svelte/icons/tablet-smartphone';
import type { Component } from 'svelte';
import { text, type Text } from '../lib/base/text';
import type { Sender } from '../lib/commands/commands';
import type { DocumentFile } from '../lib/files/document';
import type { OscMessage } from '../lib/protocols/osc/message';
import type { Shell } from '../lib/shell';
import type { Setting, SettingGroup } from '../lib/store/settings';
import type { StoredDocument } from '../lib/store/stored-document';
import type { FileType } from '../lib/ui/browser-files';
import { wakeForDevices } from './devices/wake';
import { wakeForReminders } from './study/wake';
import { wakeForSurfaces } from './surfaces/wake';

/** A workspace once its code has loaded and its commands are registered. */
export interface StartedWorkspace {
  /** Apart from the rest, which may have to run long before the workspace is first shown. */
  loadScreen(): Promise<Component<{ workspace: never }>>;
  /** What it adds to the top bar and the banners, whichever workspace is in front. */
  readonly topBar?: Component<{ workspace: never }>;
  readonly banners?: Component<{ workspace: never }>;
  /** Handed to those components. */
  readonly state: unknown;
  readonly settings: readonly SettingGroup[];
  /** Values that the Settings page does not show, but that belong in profiles and exported settings. */
  readonly portable?: readonly Setting<unknown>[];
  /** Whether it wants the top bar and the help strip out of the way just now. */
  fillsWindow?(): boolean;
  /** `place` is what follows the document's id in the address. */
  show(document: StoredDocument, place?: string): void;
  stop?(documentId: string): void;
  /** Stops its documents, as a launch does for those that it replaces. */
  closeAll?(exceptId?: string): void;
  /** `into`, with the content of the others after its own records. */
  merge?(into: DocumentFile, others: readonly DocumentFile[]): Promise<DocumentFile>;
  /** For one with addresses beyond its list of commands: runs a message, and gives the reply. */
  answer?(message: OscMessage, sender: Sender): Promise<OscMessage>;
  /** Makes an empty document, and shows it. */
  create?(): Promise<void>;
  /** The document to show when the address names none, if there is to be one. */
  begin?(): Promise<StoredDocument | undefined>;
  /** For a document's first file, without the extension. */
  suggestName?(document: StoredDocument): string;
  /** Is offered each file that is opened while it is in front. True if a document has taken that as a side file. */
  adopt?(file: File): Promise<boolean>;
  /** For a file that a taker has claimed: the names of those beside it that are opened in its place, if there is one. */
  standInsFor?(taker: string, name: string): string[];
  /** Takes in a file that one of its takers has claimed. */
  take?(taker: string, file: File): Promise<void>;
  current(): StoredDocument | undefined;
  isRunning(documentId: string): boolean;
}

export interface Workspace {
  /** Its route, and the first part of its commands' addresses. `/<id>/new`, if there is one, makes a document. */
  readonly id: string;
  /** The first part of its own commands' addresses, where that is not its id. */
  readonly prefix?: string;
  readonly documentKind: string;
  /** Further kinds of document that it shows. */
  readonly otherKinds?: readonly string[];
  /** What Save writes, where that is not Tactus's own format. `format` is its name in the catalogue. */
  readonly savesAs?: FileType & { readonly format: string };
  readonly title: Text;
  readonly icon: Component<{ size?: number }>;
  /** Starts with the app instead of on first use, because it works in the background. */
  readonly alwaysOn?: boolean;
  /** For one that starts only once it has work in the background: arranges for `start` to be called then. */
  wake?(start: () => void, shell: Shell): void;
  start(shell: Shell): Promise<StartedWorkspace>;
}

export const WORKSPACES: readonly Workspace[] = [
  {
    id: 'mappings',
    documentKind: 'mappings',
    title: text('Mappings', 'Zuordnungen'),
    icon: SlidersVertical,
    alwaysOn: true,
    start: async (shell) => (await import('./mappings/start')).startMappings(shell),
  },
  {
    id: 'surfaces',
    documentKind: 'surface',
    title: text('Surfaces', 'Oberflächen'),
    icon: TabletSmartphone,
    wake: wakeForSurfaces,
    start: async (shell) => (await import('./surfaces/start')).startSurfaces(shell),
  },
  {
    id: 'boards',
    documentKind: 'board',
    title: text('Boards', 'Boards'),
    icon: Shapes,
    start: async (shell) => (await import('./boards/start')).startBoards(shell),
  },
  {
    id: 'notebooks',
    prefix: 'notebook',
    documentKind: 'notebook',
    savesAs: { format: 'xopp', description: 'Xournal++', mediaType: 'application/x-xopp', extension: '.xopp' },
    title: text('Notebooks', 'Notizbücher'),
    icon: NotebookPen,
    start: async (shell) => (await import('./notebooks/start')).startNotebooks(shell),
  },
  {
    id: 'study',
    documentKind: 'deck',
    otherKinds: ['practice', 'characters'],
    title: text('Study', 'Lernen'),
    icon: GraduationCap,
    wake: wakeForReminders,
    start: async (shell) => (await import('./study/start')).startStudy(shell),
  },
  {
    id: 'devices',
    documentKind: 'hid',
    title: text('Devices', 'Geräte'),
    icon: Gamepad2,
    wake: wakeForDevices,
    start: async (shell) => (await import('./devices/start')).startDevices(shell),
  },
];

export const workspaceOfKind = (kind: string | undefined): Workspace | undefined =>
  WORKSPACES.find(({ documentKind, otherKinds = [] }) => [documentKind, ...otherKinds].includes(kind ?? ''));
