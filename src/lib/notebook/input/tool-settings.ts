import { type ChoiceField, field } from '../../base/fields';
import { text, type Text } from '../../base/text';
import { colorField } from '../../canvas/color-field';
import { INKS } from '../records';
import { setting, type SettingGroup } from '../../store/settings';
import { TOOLS } from '../tools';
import { sizeField } from '../tools/nibs';

const NAMES = Object.fromEntries(TOOLS.map(({ kind, label }) => [kind, label]));

const toolField = (label: Text, initial: string): ChoiceField =>
  field.choice<string>(label, initial, { inHand: text('The tool in hand', 'Das gewählte Werkzeug'), ...NAMES });

/** Each names the tool that it works with for as long as it is pressed. */
export const BUTTON_TOOLS = {
  middle: setting('notebook.button.middle', toolField(text('Middle mouse button', 'Mittlere Maustaste'), 'hand')),
  right: setting('notebook.button.right', toolField(text('Right mouse button', 'Rechte Maustaste'), 'inHand')),
  barrel: setting('notebook.button.barrel', toolField(text('First pen button', 'Erste Stifttaste'), 'eraser')),
  secondBarrel: setting(
    'notebook.button.secondBarrel',
    toolField(text('Second pen button', 'Zweite Stifttaste'), 'hand'),
  ),
  eraser: setting('notebook.button.eraser', toolField(text('Eraser end', 'Radierende'), 'eraser')),
  finger: setting(
    'notebook.button.finger',
    toolField(text('A finger that draws', 'Ein Finger, der zeichnet'), 'inHand'),
  ),
};

export const defaultTool = setting(
  'notebook.default.tool',
  field.choice<string>(text('Tool', 'Werkzeug'), 'pen', NAMES),
);
export const defaultColor = setting('notebook.default.color', colorField(text('Colour', 'Farbe'), '#000000', INKS));
export const defaultSize = setting('notebook.default.size', sizeField);

export const TOOL_SETTINGS: readonly SettingGroup[] = [
  { title: text('Notebooks: buttons', 'Notizbücher: Tasten'), settings: Object.values(BUTTON_TOOLS) },
  {
    title: text('Notebooks: default tool', 'Notizbücher: Standardwerkzeug'),
    settings: [defaultTool, defaultColor, defaultSize],
  },
];
