import { Cell } from '../../lib/base/cell';
import { Commands } from '../../lib/commands/commands';
import { logLevel } from '../../lib/commands/launch';
import { Notices } from '../../lib/commands/notices';
import { EngineClient } from '../../lib/devices/engine-client';
import { MidiPorts } from '../../lib/devices/midi-ports';
import { BridgePairing } from '../../lib/devices/pairing';
import { requestTabLock } from '../../lib/devices/tab-lock';
import { CANVAS_PREFIX } from '../../lib/engine/addresses';
import type { Shell } from '../../lib/shell';
import { openStore } from '../../lib/store';
import type { StoredDocument } from '../../lib/store/stored-document';
import { download, pickFile } from '../../lib/ui/browser-files';
import { locale, systemLanguage } from '../../lib/ui/language.svelte';
import { WORKSPACES } from '../workspaces';
import { appCommands } from './app-commands';
import { followAppearance } from './appearance';
import { splash } from './behaviour';
import { FileTransfer } from './file-transfer';
import type { Frame } from './frame';
import { claimInstance } from './instance';
import { receiveLaunches } from './launch-inbox';
import { messages } from './messages';
import { showNoticePage } from './notice-page';
import { Questions } from './questions';
import { Router } from './router';
import { StorageWatch } from './storage-watch';
import { Updates } from './updates';
import { wakeExtras } from './wake-extras';

async function createShell(frame: () => Frame): Promise<Shell & { files: FileTransfer }> {
  const engine = new EngineClient(
    new Worker(new URL('./engine.worker.ts', import.meta.url), { type: 'module', name: 'engine' }),
  );
  const notices = new Notices();
  let isSilent = false;
  engine.on('notice', ({ message }) => isSilent || notices.error(message));
  const { library, settings, tabs } = await openStore();
  let stopMonitoring: (() => void) | undefined;
  settings.follow([logLevel], () => {
    const level = settings.get(logLevel);
    const stopEarlier = stopMonitoring;
    isSilent = level === 'silent';
    stopMonitoring = level === 'info' || level === 'debug' ? engine.monitor() : undefined;
    stopEarlier?.();
  });
  tabs.share('halted', engine.halted);
  tabs.share('released', engine.released, false);
  const commands = new Commands(settings, notices);
  engine.on('command', ({ message, projectId, mapped }) => {
    const sender = mapped ? 'mapping' : engine.bridge.value.lanAddresses ? 'network' : 'computer';
    if (!message.address.startsWith(CANVAS_PREFIX)) {
      const run = (): Promise<void> => commands.runFromBus(message, projectId, sender);
      // A workspace has commands only once it has started.
      const owner =
        !commands.get(message.address) &&
        WORKSPACES.find(({ id, prefix = id }) => message.address.startsWith(`/${prefix}/`));
      return void (owner ? notices.attempt(() => frame().router.ensure(owner).then(run)) : run());
    }
    void notices.attempt(async () => {
      const boards = await frame().router.ensure(WORKSPACES.find(({ id }) => id === 'boards')!);
      await engine.control.reply(projectId, await boards.answer!(message, sender));
    });
  });
  commands.all.watch((all) => void engine.control.setCommandAddresses([...all.keys(), CANVAS_PREFIX]));
  const ports = new MidiPorts(engine, settings, (problem) => notices.error(problem));
  const front = new Cell<StoredDocument | undefined>(undefined);
  return {
    library,
    settings,
    tabs,
    commands,
    notices,
    engine,
    ports,
    files: new FileTransfer({ library, settings }, frame),
    front,
    pickFile,
    download,
    lock: requestTabLock,
    navigate: (path) => void (location.hash = path),
  };
}

/** Wires the shared parts together, and opens the page that the address names. */
export async function startApp(): Promise<Frame> {
  locale.language = systemLanguage();
  const shell = await createShell(() => frame);
  followAppearance(shell.settings);
  const instance = await claimInstance(shell);
  const { files } = shell;
  const frame: Frame = {
    shell,
    files,
    router: new Router(shell, files),
    pairing: new BridgePairing(shell.engine, shell.settings),
    updates: new Updates(() => shell.engine.lastPlayed),
    storage: new StorageWatch(shell.library),
    instance,
    questions: new Questions(shell.settings),
    hidden: new Cell(false),
    parts: new Cell({}),
    dialog: new Cell<Frame['dialog']['value']>(undefined),
  };
  shell.commands.register(appCommands, frame, messages.app);
  await wakeExtras(frame);
  const removeSplash = shell.settings.get(splash) ? showNoticePage(messages.starting) : undefined;
  const started = frame.router.start();
  receiveLaunches(frame, started);
  await started.finally(removeSplash);
  void frame.updates.register();
  return frame;
}
