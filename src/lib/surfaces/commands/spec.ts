import { text } from '../../base/text';
import type { CommandSpec } from '../../commands/commands';
import { onFront } from '../../commands/on-front';
import type { OpenSurface } from '../open-surface';
import type { SurfacesWorkspace } from '../workspace';

export type SurfaceCommand = CommandSpec<SurfacesWorkspace>;

export const onSurface = onFront<OpenSurface, SurfacesWorkspace>(
  'surfaces',
  text('No surface is open.', 'Es ist keine Oberfläche geöffnet.'),
);
