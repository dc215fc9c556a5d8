import { registry } from '../../base/fields';
import { commandWire } from './command';
import { keysWire } from './keys';
import type { WireKind } from './kind';
import { linkWire } from './link';
import { midiWire } from './midi';
import { oscWire } from './osc';

export const WIRES = registry<WireKind>([midiWire, oscWire, keysWire, linkWire, commandWire]);
