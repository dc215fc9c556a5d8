import type { Cell } from './base/cell';
import type { Commands } from './commands/commands';
import type { Notices } from './commands/notices';
import type { EngineClient } from './devices/engine-client';
import type { MidiPorts } from './devices/midi-ports';
import type { TabLock } from './devices/tab-lock';
import type { Library } from './store/library';
import type { Settings } from './store/settings';
import type { Tabs } from './store/tabs';
import type { StoredDocument } from './store/stored-document';

/** The shared parts, as the app hands them to each workspace. Features add nothing here. */
export interface Shell {
  readonly library: Library;
  readonly settings: Settings;
  readonly tabs: Tabs;
  readonly commands: Commands;
  readonly notices: Notices;
  readonly engine: EngineClient;
  readonly ports: MidiPorts;
  /** The document on screen, to which undo, saving and versions apply. */
  readonly front: Cell<StoredDocument | undefined>;
  /** `path` is what follows the `#`. */
  navigate(path: string): void;
  /** Undefined if the user cancels. */
  pickFile(): Promise<File | undefined>;
  download(name: string, content: Blob | Uint8Array): void;
  lock(name: string, onChange: (held: boolean) => void): TabLock;
}
