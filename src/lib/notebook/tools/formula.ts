import { text } from '../../base/text';
import type { Pointer, Tool } from '../../canvas/tool';
import type { NotebookEditor } from '../editor';
import type { FormulaPlace } from '../formulas/formulas';
import { formulaFields } from '../formulas/settings';
import { snapPoint } from '../snapping';
import { toolKind } from '../toolbox';

export function openFormula({ workspace }: NotebookEditor, about: FormulaPlace): void {
  workspace.dialog.value = { name: 'formula', about };
}

function formulaTool(editor: NotebookEditor): Tool {
  const formulaUnder = (pointer: Pointer): string | undefined =>
    editor.objectAt(
      pointer,
      ({ type, layer }) => type === 'formula' && layer === editor.layerOn(editor.pageAt(pointer.scene)).id,
    )?.id;
  return {
    hover: (pointer) => pointer && (formulaUnder(pointer) ? 'pointer' : 'crosshair'),
    press(pointer) {
      const { layer, inward } = editor.enter(pointer);
      const [id, at] = [formulaUnder(pointer), snapPoint(editor.settings, inward(pointer.scene), pointer.alt)];
      return { release: () => openFormula(editor, id ? { id } : { layer: layer.id, at }) };
    },
  };
}

export const formula = toolKind({
  kind: 'formula',
  label: text('Formula', 'Formel'),
  help: text(
    'Click to add a TeX formula, or to edit one.',
    'Klicke, um eine TeX-Formel einzufügen oder zu bearbeiten.',
  ),
  shortcuts: ['X'],
  fields: formulaFields,
  create: formulaTool,
});
