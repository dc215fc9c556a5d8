import type { ToolKind } from '../toolbox';
import { eraser } from './eraser';
import { hand } from './hand';
import { highlighter, pen } from './nibs';

/** In the order of the menus. */
export const TOOLS: readonly ToolKind[] = [
  // Ink
  pen,
  highlighter,
  eraser,

  // Shapes

  // Objects

  // Selecting
  hand,
];
