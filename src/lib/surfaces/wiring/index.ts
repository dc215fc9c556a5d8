import { registry } from '../../base/fields';
import type { WireKind } from './kind';
import { oscWire } from './osc';

export const WIRES = registry<WireKind>([oscWire]);
