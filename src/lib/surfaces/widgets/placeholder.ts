import { field } from '../../base/fields';
import { text } from '../../base/text';
import { boxOfSize } from '../../canvas/geometry';
import { rectangle } from '../../canvas/path';
import { widgetKind } from './kind';

export const placeholderWidget = widgetKind({
  kind: 'placeholder',
  label: text('Placeholder', 'Platzhalter'),
  help: text(
    'An object of a class that Tactus lacks. It is kept.',
    'Ein Objekt einer Klasse, die Tactus fehlt. Es bleibt erhalten.',
  ),
  unlisted: true,
  fields: { className: field.string(text('Class', 'Klasse'), '') },
  size: { width: 100, height: 100 },
  variables: {},
  holds: true,
  look: (seen, { theme }) => [
    { op: 'path', path: rectangle(boxOfSize(seen), 6), stroke: { color: theme.line, width: 1, dash: [4, 4] } },
  ],
});
