import type { Cell } from '../../lib/base/cell';
import type { BridgePairing } from '../../lib/devices/pairing';
import type { Shell } from '../../lib/shell';
import type { FileTransfer } from './file-transfer';
import type { Router } from './router';
import type { StorageWatch } from './storage-watch';
import type { Updates } from './updates';

/** What surrounds the workspaces. Only the app's own screens and commands see it. */
export interface Frame {
  readonly shell: Shell;
  readonly router: Router;
  readonly files: FileTransfer;
  readonly pairing: BridgePairing;
  readonly updates: Updates;
  readonly storage: StorageWatch;
  readonly dialog: Cell<'palette' | 'versions' | undefined>;
}
