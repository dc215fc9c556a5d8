import SlidersVertical from '@lucide/svelte/icons/sliders-vertical';
import type { Component } from 'svelte';
import { text, type Text } from '../lib/base/text';
import type { Shell } from '../lib/shell';
import type { SettingGroup } from '../lib/store/settings';
import type { StoredDocument } from '../lib/store/stored-document';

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
  show(document: StoredDocument): void;
  current(): StoredDocument | undefined;
  isRunning(documentId: string): boolean;
}

export interface Workspace {
  /** Its route, and the first part of its commands' addresses. `/<id>/new` makes a document. */
  readonly id: string;
  readonly documentKind: string;
  readonly title: Text;
  readonly icon: Component<{ size?: number }>;
  /** Starts with the app instead of on first use, because it works in the background. */
  readonly alwaysOn?: boolean;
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
];
