import { memoWeak } from '../../lib/base/memo';
import { sameJson } from '../../lib/base/records';
import { explain, text } from '../../lib/base/text';
import { Log } from '../../lib/commands/log';
import type { Notice } from '../../lib/commands/notices';
import { INCLUDED } from '../../lib/plugins/included';
import { includedOn, pluginList } from '../../lib/plugins/installed';
import { PluginManager } from '../../lib/plugins/manager';
import { isProtected, updateLearner } from '../../lib/store/profile-sets';
import { learner } from '../../lib/store/profiles';
import type { Setting, Settings } from '../../lib/store/settings';
import { reminders } from '../../lib/study/reminders';
import { locale } from '../../lib/ui/language.svelte';
import { WORKSPACES } from '../workspaces';
import { developer, isDeveloping, silenceWarnings, warnings } from './advanced';
import { language, theme, compact } from './appearance';
import { followLook } from './apply-look';
import { Crashes, reportOf } from './crashes';
import ExtraBanners from './ExtraBanners.svelte';
import type { Frame } from './frame';
import { languagePack, languagePacks, translatorOf } from './language-packs';
import { colourSet, effectSettings } from './look';
import PluginMenu from './PluginMenu.svelte';
import PluginPanels from './PluginPanels.svelte';
import { hasExtras } from './wake-extras';

/** What most users never switch on, and the first screen therefore leaves out. */
export interface Extras {
  readonly log: Log;
  readonly plugins: PluginManager;
  readonly crashes: Crashes;
}

/** If one of these is not at its default, the extras load with the app. */
const IN_USE: readonly Setting<unknown>[] = [
  ...effectSettings.settings,
  colourSet,
  languagePack,
  pluginList,
  includedOn,
  developer,
  warnings,
  reminders,
];

function followLanguagePack(settings: Settings): void {
  // The first three make the app set the page's language anew.
  settings.follow([theme, language, compact, languagePack, languagePacks], () => {
    const pack = settings.get(languagePacks).find((each) => each.language === settings.get(languagePack));
    locale.translate = pack && translatorOf(pack);
    document.documentElement.lang = pack?.language ?? locale.language;
  });
}

function logNotices({ shell: { notices } }: Frame, log: Log): void {
  const logged = new WeakSet<Notice>();
  notices.shown.watch((shown) => {
    for (const notice of shown.filter((each) => !logged.has(each))) {
      logged.add(notice);
      log.add(notice.level, 'app', notice.text);
    }
  });
}

export const extrasOf = memoWeak((frame: Frame): Extras => {
  const { shell, router } = frame;
  const { settings, notices } = shell;
  const startWorkspaces = (ids: readonly string[]): Promise<unknown> =>
    Promise.all(WORKSPACES.filter(({ id }) => ids.includes(id)).map((workspace) => router.ensure(workspace)));
  const log = new Log();
  const plugins = new PluginManager({ shell, log, language: () => locale.language }, startWorkspaces, INCLUDED);

  updateLearner(settings);
  followLook(settings);
  followLanguagePack(settings);
  logNotices(frame, log);
  silenceWarnings(settings, notices);
  settings.follow([reminders], () => settings.get(reminders) && notices.attempt(() => startWorkspaces(['study'])));
  settings.follow([pluginList, developer, learner], () => {
    const hasPanels =
      isDeveloping(settings) ||
      plugins.installed.enabled.some(({ config }) => config.panels.some(({ place }) => place !== 'dialog'));
    frame.parts.value = { topBar: PluginMenu, banners: ExtraBanners, around: hasPanels ? PluginPanels : undefined };
  });
  settings.follow(IN_USE, () => {
    const isInUse = IN_USE.some((each) => !sameJson(settings.get(each), each.default));
    if (isInUse !== settings.get(hasExtras)) settings.set(hasExtras, isInUse);
  });
  return { log, plugins, crashes: new Crashes(settings) };
});

/** Resolves once the app may go on, which for a profile with a password is when someone has signed in. */
export async function startExtras(frame: Frame): Promise<void> {
  extrasOf(frame);
  if (isProtected(frame.shell.settings)) await (await import('./sign-in')).signInAtStart(frame);
}

export function noteCrash(frame: Frame, error: unknown): void {
  const { log, crashes } = extrasOf(frame);
  const { en, de } = explain(error);
  log.add('error', 'app', text(`Uncaught: ${en}`, `Nicht abgefangen: ${de}`));
  crashes.note(reportOf(error, frame.router.page.value ?? '', navigator.userAgent));
}
