import type { ToolKind } from '../toolbox';
import { hand } from './hand';
import { highlighter, pen } from './nibs';

/** In the order of the menus. */
export const TOOLS: readonly ToolKind[] = [
  // Ink
  pen,
  highlighter,

  // Shapes

  // Objects

  // Selecting
  hand,
];
