import { Cell } from '../../base/cell';
import { field, type Values } from '../../base/fields';
import { text } from '../../base/text';
import { colorField } from '../../canvas/color-field';
import { INKS } from '../records';

export const highlightFields = {
  color: colorField(text('Colour', 'Farbe'), '#ffff00', INKS),
  radius: field.number(text('Radius in pixels', 'Radius in Pixeln'), 30, { min: 1, max: 500 }),
  opacity: field.number(text('Opacity', 'Deckkraft'), 0.4, { min: 0, max: 1 }),
};

/** A part of the workspace: the disc that follows the pointer, while there is one. */
export const pointerHighlight = (): Cell<Values<typeof highlightFields> | undefined> =>
  new Cell<Values<typeof highlightFields> | undefined>(undefined);
