import { type AnyValues, type ChoiceField, field } from '../../base/fields';
import { joinTexts, text, type Text } from '../../base/text';
import { colorField } from '../../canvas/color-field';
import { INKS } from '../records';
import { type FieldSetting, setting, type SettingGroup } from '../../store/settings';
import { TOOLS } from '../tools';
import { sizeField, type SizeName } from '../tools/nibs';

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

export type ButtonName = keyof typeof BUTTON_TOOLS;

interface ButtonStyle {
  readonly isOwn: FieldSetting<boolean>;
  readonly color: FieldSetting<string>;
  readonly size: FieldSetting<SizeName>;
}

function styleOf({ key, field: { label } }: FieldSetting<string>): ButtonStyle {
  const named = (what: Text): Text => joinTexts([label, what], ': ');
  const shown = (values: AnyValues): boolean => values[`${key}.isOwn`] === true;
  const color = colorField(named(text('colour', 'Farbe')), '#ff0000', INKS);
  return {
    isOwn: setting(`${key}.isOwn`, field.flag(named(text('own colour and width', 'eigene Farbe und Stärke')), false)),
    color: setting(`${key}.color`, { ...color, shown }),
    size: setting(`${key}.size`, { ...sizeField, label: named(text('width', 'Stärke')), shown }),
  };
}

export const BUTTON_STYLES = Object.fromEntries(
  Object.entries(BUTTON_TOOLS).map(([name, tool]) => [name, styleOf(tool)]),
) as Record<ButtonName, ButtonStyle>;

export const defaultTool = setting(
  'notebook.default.tool',
  field.choice<string>(text('Tool', 'Werkzeug'), 'pen', NAMES),
);
export const defaultColor = setting('notebook.default.color', colorField(text('Colour', 'Farbe'), '#000000', INKS));
export const defaultSize = setting('notebook.default.size', sizeField);

export const TOOL_SETTINGS: readonly SettingGroup[] = [
  {
    title: text('Notebooks: buttons', 'Notizbücher: Tasten'),
    settings: (Object.keys(BUTTON_TOOLS) as ButtonName[]).flatMap((name) => {
      const { isOwn, color, size } = BUTTON_STYLES[name];
      return [BUTTON_TOOLS[name], isOwn, color, size];
    }),
  },
  {
    title: text('Notebooks: default tool', 'Notizbücher: Standardwerkzeug'),
    settings: [defaultTool, defaultColor, defaultSize],
  },
];
