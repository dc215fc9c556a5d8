import { isNames, portableValue } from '../store/settings';

export const MAX_FAVOURITES = 24;
/** Newest last. */
export const favouriteColors = portableValue<readonly string[]>('colors.favourites', [], isNames);
/** The kind of cargo that a dragged swatch is. */
export const COLOR_CARGO = 'color';
