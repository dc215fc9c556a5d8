import { mount, unmount } from 'svelte';
import { globalCommands, mappingCommands } from '../../lib/mapping/commands';
import { mappingSettings, toolbar, toolbarHidden } from '../../lib/mapping/settings';
import { MappingsWorkspace } from '../../lib/mapping/workspace';
import type { Shell } from '../../lib/shell';
import { isNames } from '../../lib/store/settings';
import { runShortcut } from '../../lib/ui/keyboard';
import { locale, t } from '../../lib/ui/language.svelte';
import type { StartedWorkspace } from '../workspaces';
import { SEARCH_ID } from './context';
import { startKeys } from './keys/start';
import LearnBanner from './LearnBanner.svelte';
import LearnButton from './LearnButton.svelte';
import { messages } from './start-messages';

const SCOPE = 'mappings';

export async function startMappings(shell: Shell): Promise<StartedWorkspace> {
  const workspace: MappingsWorkspace = new MappingsWorkspace(shell, {
    untitled: () => t(messages.untitled),
    focusSearch: () => document.getElementById(SEARCH_ID)?.focus(),
    language: () => locale.language,
    async float(what) {
      const [{ default: Floating }, { openFloatingWindow }] = await Promise.all([
        import('./Floating.svelte'),
        import('../../lib/ui/floating-window'),
      ]);
      await openFloatingWindow(t(messages.title), 640, what === 'list' ? 360 : 200, (target) => {
        const component = mount(Floating, { target, props: { workspace, what } });
        target.ownerDocument.defaultView!.addEventListener('keydown', (event) =>
          runShortcut(event, shell.commands, SCOPE),
        );
        return () => void unmount(component);
      });
    },
  });
  shell.commands.register(globalCommands, workspace, messages.title);
  shell.commands.register(mappingCommands, workspace, messages.title, SCOPE);
  startKeys(workspace);
  await workspace.launch();

  return {
    loadScreen: async () => (await import('./MappingsScreen.svelte')).default,
    topBar: LearnButton,
    banners: LearnBanner,
    state: workspace,
    settings: [mappingSettings],
    portable: [
      { ...toolbar, fits: isNames },
      { ...toolbarHidden, fits: (value) => typeof value === 'boolean' },
    ],
    show: (stored) => void workspace.open(stored),
    stop: (id) => workspace.documents.value.filter((each) => each.id === id).forEach((each) => workspace.stop(each)),
    closeAll: (exceptId) =>
      workspace.documents.value.filter(({ id }) => id !== exceptId).forEach((document) => workspace.stop(document)),
    merge: async (into, others) => (await import('../../lib/mapping/merge')).mergeFiles(into, others),
    current: () => workspace.current.value?.stored,
    isRunning: (id) => workspace.documents.value.some((document) => document.id === id),
  };
}
