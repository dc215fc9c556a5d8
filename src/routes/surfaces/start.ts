import { screenFrames } from '../../lib/canvas/browser/frames';
import { measureText } from '../../lib/canvas/browser/measure';
import type { Shell } from '../../lib/shell';
import { surfaceCommands } from '../../lib/surfaces/commands';
import { editorSettings } from '../../lib/surfaces/editing/editor';
import { automapSettings } from '../../lib/surfaces/wiring/automap';
import { sharingOf } from '../../lib/surfaces/tablets/sharing';
import { SurfacesWorkspace } from '../../lib/surfaces/workspace';
import { locale } from '../../lib/ui/language.svelte';
import type { StartedWorkspace } from '../workspaces';
import { messages } from './messages';
import { deskSettings, followDesk } from './player/desk-settings';

export async function startSurfaces(shell: Shell): Promise<StartedWorkspace> {
  const workspace = new SurfacesWorkspace(shell, {
    frames: screenFrames,
    measure: measureText,
    language: () => locale.language,
    copyText: (words) => void navigator.clipboard?.writeText(words).catch(() => undefined),
  });
  const running = (id: string): typeof workspace.surfaces.value =>
    workspace.running.filter(({ stored }) => stored.id === id);
  const sharing = workspace.part(sharingOf);
  followDesk(workspace);
  shell.commands.register(surfaceCommands, workspace, messages.title, 'surfaces');
  return {
    loadScreen: async () => (await import('./SurfacesScreen.svelte')).default,
    state: workspace,
    settings: [deskSettings, editorSettings, automapSettings],
    show: (document) => void workspace.open(document),
    stop(id) {
      sharing.withdraw(id);
      running(id).forEach((open) => workspace.close(open));
    },
    create: async () => void (await workspace.create()),
    current: () => workspace.current.value?.stored,
    isRunning: (id) => running(id).length > 0,
  };
}
