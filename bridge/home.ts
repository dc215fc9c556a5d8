import { homedir } from 'node:os';
import { join } from 'node:path';

/** Where pairings are kept: the user's configuration folder, by each system's custom. */
export function homeFolder(): string {
  const { TACTUS_HOME, APPDATA, XDG_CONFIG_HOME } = process.env;
  if (TACTUS_HOME) return TACTUS_HOME;
  if (process.platform === 'win32') return join(APPDATA || join(homedir(), 'AppData', 'Roaming'), 'Tactus');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Tactus');
  return join(XDG_CONFIG_HOME || join(homedir(), '.config'), 'tactus');
}
