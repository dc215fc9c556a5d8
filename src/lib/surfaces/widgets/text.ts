import { field } from '../../base/fields';
import { text } from '../../base/text';
import { interactiveField } from '../kit/fields';
import { LIGHT_VARIABLES } from '../kit/light';
import { plateFields, plateLook } from '../kit/plate';
import { widgetKind } from './kind';

export const textWidget = widgetKind({
  kind: 'text',
  label: text('Text', 'Text'),
  help: text('A label, or several lines.', 'Eine Beschriftung oder mehrere Zeilen.'),
  fields: {
    content: field.string(text('Text', 'Text'), '', { multiline: true }),
    wrap: field.flag(text('Breaks long lines', 'Bricht lange Zeilen um'), true),
    ...plateFields,
    interactive: { ...interactiveField, default: false },
  },
  preset: { content: 'Text', transparent: true },
  size: { width: 140, height: 36 },
  variables: LIGHT_VARIABLES,
  // It only takes the finger, for a variable named touch.
  behave: () => ({ press: () => undefined }),
  look: (seen, context) => plateLook(seen, seen.values, seen.values.content, context, { wraps: seen.values.wrap }),
  access: ({ values }) => (values.content ? [{ role: 'status', valueText: values.content }] : []),
});
