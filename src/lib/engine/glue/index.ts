import { registry } from '../../base/fields';
import { scaleGlue } from './scale';

export const GLUE = registry([scaleGlue]);
