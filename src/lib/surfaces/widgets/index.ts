import { type AnyValues, type Fields, type Part, registry, type Values, withDefaults } from '../../base/fields';
import { faderWidget } from './fader';
import type { WidgetKind } from './kind';
import { pageWidget } from './page';
import { placeholderWidget } from './placeholder';

/** In the order of the palette. */
export const WIDGETS = registry<WidgetKind>([
  // Moved
  faderWidget,

  // Pressed

  // Shown

  pageWidget,
  placeholderWidget,
]);

export const kindOf = ({ kind }: Part): WidgetKind => WIDGETS.get(kind) ?? placeholderWidget;
export const valuesOf = (widget: Part, changed?: AnyValues): Values<Fields> =>
  withDefaults(kindOf(widget).fields, { ...widget, ...changed });
