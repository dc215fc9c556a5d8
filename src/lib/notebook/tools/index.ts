import type { ToolKind } from '../toolbox';
import { eraser } from './eraser';
import { hand } from './hand';
import { highlighter, pen } from './nibs';
import { pdfRectangle, pdfText } from './pdf-text';

/** In the order of the menus. */
export const TOOLS: readonly ToolKind[] = [
  // Ink
  pen,
  highlighter,
  eraser,

  // Shapes

  // Objects

  // Selecting
  pdfText,
  pdfRectangle,
  hand,
];
