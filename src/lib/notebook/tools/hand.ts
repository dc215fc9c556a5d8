import { text } from '../../base/text';
import { toolKind } from '../toolbox';

export const hand = toolKind({
  kind: 'hand',
  label: text('Hand', 'Hand'),
  help: text('Drags the view.', 'Verschiebt die Ansicht.'),
  shortcuts: ['H'],
  keepsSelection: true,
  fields: {},
  create: () => ({ hover: () => 'grab', press: () => undefined }),
});
