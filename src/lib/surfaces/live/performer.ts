import type { PerformerKind } from '../../engine/performer';
import { needsOf } from '../wiring/needs';
import { LiveSurface } from './surface';

export const surfacePerformer: PerformerKind = {
  needs: needsOf,
  create: (project, runtime) => new LiveSurface(project, runtime),
};
