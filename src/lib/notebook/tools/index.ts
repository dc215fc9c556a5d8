import type { ToolKind } from '../toolbox';
import { eraser } from './eraser';
import { formula } from './formula';
import { hand } from './hand';
import { imageKind } from './image';
import { highlighter, pen } from './nibs';
import { pdfRectangle, pdfText } from './pdf-text';
import { SELECT_TOOLS } from './selecting';
import { textKind } from './text';
import { verticalSpace } from './vertical-space';
import { playObject } from './play-object';
import { SHAPE_TOOLS } from './shapes';

/** In the order of the menus. */
export const TOOLS: readonly ToolKind[] = [
  // Ink
  pen,
  highlighter,
  eraser,

  // Shapes
  ...SHAPE_TOOLS,

  // Objects
  textKind,
  imageKind,
  formula,

  // Selecting
  ...SELECT_TOOLS,
  verticalSpace,
  pdfText,
  pdfRectangle,
  playObject,
  hand,
];
