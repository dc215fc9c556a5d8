import { Cell } from '../../lib/base/cell';
import { Commands } from '../../lib/commands/commands';
import { Notices } from '../../lib/commands/notices';
import { EngineClient } from '../../lib/devices/engine-client';
import { MidiPorts } from '../../lib/devices/midi-ports';
import { BridgePairing } from '../../lib/devices/pairing';
import { requestTabLock } from '../../lib/devices/tab-lock';
import type { Shell } from '../../lib/shell';
import { openStore } from '../../lib/store';
import type { StoredDocument } from '../../lib/store/stored-document';
import { download, pickFile } from '../../lib/ui/browser-files';
import { locale } from '../../lib/ui/language.svelte';
import { appCommands } from './app-commands';
import { followAppearance, systemLanguage } from './appearance';
import { FileTransfer } from './file-transfer';
import type { Frame } from './frame';
import { messages } from './messages';
import { Router } from './router';
import { StorageWatch } from './storage-watch';
import { Updates } from './updates';

interface LaunchQueue {
  setConsumer(consumer: (launch: { files: readonly FileSystemFileHandle[] }) => void): void;
}

async function createShell(): Promise<Shell> {
  const engine = new EngineClient();
  const notices = new Notices();
  engine.on('notice', ({ message }) => notices.error(message));
  const { library, settings, tabs } = await openStore();
  tabs.share('halted', engine.halted);
  tabs.share('released', engine.released, false);
  const commands = new Commands(settings, notices);
  engine.on('command', ({ message, projectId, mapped }) => {
    const sender = mapped ? 'mapping' : engine.bridge.value.lanAddresses ? 'network' : 'computer';
    void commands.runFromBus(message, projectId, sender);
  });
  commands.all.watch((all) => void engine.control.setCommandAddresses([...all.keys()]));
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
  const shell = await createShell();
  followAppearance(shell.settings);
  const files = new FileTransfer(shell);
  const frame: Frame = {
    shell,
    files,
    router: new Router(shell, files),
    pairing: new BridgePairing(shell.engine, shell.settings),
    updates: new Updates(() => shell.engine.lastPlayed),
    storage: new StorageWatch(shell.library),
    dialog: new Cell<Frame['dialog']['value']>(undefined),
  };
  shell.commands.register(appCommands, frame, messages.app);
  await frame.router.start();
  (window as { launchQueue?: LaunchQueue }).launchQueue?.setConsumer(async (launch) =>
    files.open(await Promise.all(launch.files.map((handle) => handle.getFile()))),
  );
  void frame.updates.register();
  return frame;
}
