import { field, type Syntax } from '../../base/fields';
import { text, type Text } from '../../base/text';
import { colorField } from '../../canvas/color-field';
import { setting, type SettingGroup } from '../../store/settings';
import { INKS } from '../records';

export const PLACEHOLDER = '%{formula}';

export const TEX: Syntax = {
  tokens: [
    [/^\\([a-zA-Z]+|.)/, 'keyword'],
    [/^%.*/, 'comment'],
    [/^\d+(\.\d+)?/, 'number'],
    [/^[{}^_&]/, 'string'],
  ],
  diagnose: () => [],
};

export const templateFault = (template: string): Text | undefined =>
  template.includes(PLACEHOLDER)
    ? undefined
    : text(
        `The template for formulas lacks ${PLACEHOLDER}, which stands for what you type.`,
        `In der Vorlage für Formeln fehlt ${PLACEHOLDER}, das für deine Eingabe steht.`,
      );

/** The tool's options. */
export const formulaFields = {
  color: colorField(text('Colour', 'Farbe'), '#000000', INKS),
  fontSize: field.number(text('Size of new formulas', 'Größe neuer Formeln'), 16, { min: 2, max: 400 }),
};

export const defaultFormula = setting(
  'notebook.formula.default',
  field.string(text('Text of a new formula', 'Text einer neuen Formel'), 'x^2'),
);
export const formulaTemplate = setting(
  'notebook.formula.template',
  field.string(text('Template', 'Vorlage'), PLACEHOLDER, {
    multiline: true,
    check: templateFault,
    help: text(
      `Surrounds every formula, which takes the place of ${PLACEHOLDER}. Define your macros here with \\newcommand.`,
      `Umgibt jede Formel, die an die Stelle von ${PLACEHOLDER} tritt. Lege hier mit \\newcommand deine Makros an.`,
    ),
  }),
);
export const editorFontSize = setting(
  'notebook.formula.editorSize',
  field.integer(text('Editor: font size in pixels', 'Editor: Schriftgröße in Pixeln'), 15, 8, 40),
);
export const editorColors = setting(
  'notebook.formula.editorColors',
  field.flag(text('Editor: colour the syntax', 'Editor: Syntax einfärben'), true),
);
export const editorNumbers = setting(
  'notebook.formula.editorNumbers',
  field.flag(text('Editor: line numbers', 'Editor: Zeilennummern'), false),
);
export const editorWraps = setting(
  'notebook.formula.editorWraps',
  field.flag(text('Editor: wrap long lines', 'Editor: lange Zeilen umbrechen'), true),
);

export const FORMULA_SETTINGS: SettingGroup = {
  title: text('Notebooks: formulas', 'Notizbücher: Formeln'),
  settings: [defaultFormula, formulaTemplate, editorFontSize, editorColors, editorNumbers, editorWraps],
};
