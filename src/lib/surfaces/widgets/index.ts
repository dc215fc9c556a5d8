import { type AnyValues, type Fields, type Part, registry, type Values, withDefaults } from '../../base/fields';
import { boxWidget } from './box';
import { breakpointWidget } from './breakpoint';
import { buttonWidget } from './button';
import { containerWidget, tabWidget } from './container';
import { batteryWidget, clockWidget } from './device';
import { encoderWidget } from './encoder';
import { faderWidget } from './fader';
import { gestureWidget } from './gesture';
import type { WidgetKind } from './kind';
import { knobWidget } from './knob';
import { lcdWidget } from './lcd';
import { ledsWidget } from './leds';
import { menuWidget } from './menu';
import { monitorWidget } from './monitor';
import { multiBallWidget } from './multi-ball';
import { multiSliderWidget } from './multi-slider';
import { padsWidget } from './pads';
import { pageWidget } from './page';
import { placeholderWidget } from './placeholder';
import { radarWidget } from './radar';
import { radioWidget } from './radio';
import { rangeWidget } from './range';
import { ringAreaWidget } from './ring-area';
import { scopeWidget } from './scope';
import { switchesWidget } from './switches';
import { textWidget } from './text';
import { xyWidget } from './xy';

/** In the order of the palette. */
export const WIDGETS = registry<WidgetKind>([
  // Moved
  faderWidget,
  knobWidget,
  encoderWidget,
  multiSliderWidget,
  rangeWidget,
  xyWidget,
  multiBallWidget,
  breakpointWidget,
  ringAreaWidget,
  radarWidget,
  gestureWidget,

  // Pressed
  buttonWidget,
  padsWidget,
  switchesWidget,
  radioWidget,
  menuWidget,

  // Shown
  textWidget,
  monitorWidget,
  ledsWidget,
  scopeWidget,
  lcdWidget,
  boxWidget,
  clockWidget,
  batteryWidget,

  containerWidget,
  tabWidget,
  pageWidget,
  placeholderWidget,
]);

export const kindOf = ({ kind }: Part): WidgetKind => WIDGETS.get(kind) ?? placeholderWidget;
export const valuesOf = (widget: Part, changed?: AnyValues): Values<Fields> =>
  withDefaults(kindOf(widget).fields, { ...widget, ...changed });
