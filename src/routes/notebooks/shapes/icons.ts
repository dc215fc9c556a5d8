import Axis3d from '@lucide/svelte/icons/axis-3d';
import Circle from '@lucide/svelte/icons/circle';
import DraftingCompass from '@lucide/svelte/icons/drafting-compass';
import MoveHorizontal from '@lucide/svelte/icons/move-horizontal';
import MoveUpRight from '@lucide/svelte/icons/move-up-right';
import Shapes from '@lucide/svelte/icons/shapes';
import Slash from '@lucide/svelte/icons/slash';
import Spline from '@lucide/svelte/icons/spline';
import Square from '@lucide/svelte/icons/square';
import TriangleRight from '@lucide/svelte/icons/triangle-right';

export const SHAPE_ICONS = {
  'tool-line': Slash,
  'tool-rectangle': Square,
  'tool-ellipse': Circle,
  'tool-arrow': MoveUpRight,
  'tool-double-arrow': MoveHorizontal,
  'tool-axes': Axis3d,
  'tool-spline': Spline,
  recognise: Shapes,
  setsquare: TriangleRight,
  compass: DraftingCompass,
};
