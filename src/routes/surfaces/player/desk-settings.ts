import { text } from '../../../lib/base/text';
import { setting, type SettingGroup } from '../../../lib/store/settings';
import { DESK_FIELDS, deskOf, PREFERENCES } from '../../../lib/surfaces/screen/desk';
import type { SurfacesWorkspace } from '../../../lib/surfaces/workspace';

const SETTINGS = new Map(PREFERENCES.map((name) => [name, setting(`surfaces.${name}`, DESK_FIELDS[name])]));

export const deskSettings: SettingGroup = {
  title: text('Playing surfaces', 'Oberflächen spielen'),
  settings: [...SETTINGS.values()],
};

/** Keeps the player's preferences in the settings, and every surface out of the editor while the lock is on. */
export function followDesk(workspace: SurfacesWorkspace): void {
  const [desk, { settings }] = [workspace.part(deskOf), workspace.shell];
  for (const [name, each] of SETTINGS) {
    settings.follow([each], () => (desk[name].value = settings.get(each)));
    desk[name].watch((value) => value === settings.get(each) || settings.set(each, value));
  }
  const enforce = (): void => {
    if (desk.isLocked.value && workspace.current.value) workspace.current.value.mode.value = 'play';
  };
  desk.isLocked.watch(enforce);
  workspace.current.watch(enforce);
}
