import { type AnyValues, type Fields, type Part, registry, type Values, withDefaults } from '../../base/fields';
import { boxWidget } from './box';
import { buttonWidget } from './button';
import { containerWidget, tabWidget } from './container';
import { batteryWidget, clockWidget } from './device';
import { faderWidget } from './fader';
import type { WidgetKind } from './kind';
import { lcdWidget } from './lcd';
import { ledsWidget } from './leds';
import { menuWidget } from './menu';
import { monitorWidget } from './monitor';
import { padsWidget } from './pads';
import { pageWidget } from './page';
import { placeholderWidget } from './placeholder';
import { radioWidget } from './radio';
import { scopeWidget } from './scope';
import { switchesWidget } from './switches';
import { textWidget } from './text';

/** In the order of the palette. */
export const WIDGETS = registry<WidgetKind>([
  // Moved
  faderWidget,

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
