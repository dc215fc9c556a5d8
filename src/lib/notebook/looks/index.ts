import type { DisplayList } from '../../canvas/display-list';
import { boxOfSize, IDENTITY, type Matrix } from '../../canvas/geometry';
import type { Measure } from '../../canvas/text-layout';
import type { PageObject } from '../records';
import { placeholderLook } from './placeholder';
import { strokeLook } from './stroke';
import { textLook } from './text';

/** From an object's own units to its page's. */
export const matrixOf = (object: PageObject): Matrix =>
  object.type === 'stroke' ? IDENTITY : (object.matrix as Matrix);

/** In the object's own units. */
export function objectLook(object: PageObject, measure: Measure): DisplayList {
  if (object.type === 'stroke') return strokeLook(object);
  if (object.type === 'text') return textLook(object, measure);
  if (object.picture === '') return placeholderLook(object, object.type === 'formula' ? object.source : '');
  return [{ op: 'image', picture: object.picture, box: boxOfSize(object) }];
}
