import { registry } from '../../base/fields';
import { midiSource } from './midi';
import { oscSource } from './osc';

/** Learn asks these in order. */
export const SOURCES = registry([midiSource, oscSource]);
