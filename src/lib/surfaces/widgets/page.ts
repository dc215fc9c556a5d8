import { text } from '../../base/text';
import { boxOfSize } from '../../canvas/geometry';
import { rectangle } from '../../canvas/path';
import { widgetKind } from './kind';

export const pageWidget = widgetKind({
  kind: 'page',
  label: text('Page', 'Seite'),
  help: text('One screen of objects.', 'Ein Bildschirm voller Objekte.'),
  unlisted: true,
  fields: {},
  size: { width: 800, height: 600 },
  variables: {},
  holds: true,
  look: (seen, { theme }) => [{ op: 'path', path: rectangle(boxOfSize(seen)), fill: theme.ground }],
});
