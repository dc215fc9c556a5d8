import { clamp } from '../../base/numbers';
import { Problem, text } from '../../base/text';
import { type Point, translation } from '../../canvas/geometry';
import { PDF, pictureRecordsOf } from '../../canvas/picture-files';
import type { TexPicture } from '../../canvas/tex-picture';
import { fastBlobId } from '../../files/blob-id';
import type { NotebookEditor } from '../editor';
import { type Formula, formulaRecord, MAX_LENGTH } from '../records';
import type { NotebookWorkspace } from '../workspace';
import { formulaFields, formulaTemplate, PLACEHOLDER, templateFault } from './settings';

/** What the dialog is about: a formula to edit, or the place on a layer for a new one. */
export type FormulaPlace = { readonly id: string } | { readonly layer: string; readonly at: Point };

/** It has a fraction, a root, an integral, a matrix and a letter that TeX's font lacks. */
export const TEST_FORMULA = String.raw`\int_0^\infty \frac{\sqrt{x}}{e^x}\,dx \ne \begin{pmatrix} \alpha \\ \text{ä} \end{pmatrix}`;

const gone = text('The formula or its layer is no longer there.', 'Die Formel oder ihre Ebene ist nicht mehr da.');

export const formulaOptions = ({ toolbox }: NotebookEditor): { color: string; fontSize: number } =>
  toolbox.valuesOf({ kind: 'formula', fields: formulaFields });

export function formulaAt({ contents }: NotebookEditor, place: FormulaPlace): Formula | undefined {
  const object = 'id' in place ? contents.object(place.id) : undefined;
  return object?.type === 'formula' ? object : undefined;
}

/** Within the template. Throws the typesetter's message for a mistake. */
export async function typesetFormula(
  { shell, stage }: NotebookWorkspace,
  source: string,
  color: string,
): Promise<TexPicture> {
  const template = shell.settings.get(formulaTemplate);
  const fault = templateFault(template);
  if (fault) throw new Problem(fault);
  // The line break ends a comment in the source, which would otherwise swallow the rest of the template.
  return stage.typeset(
    template.replaceAll(PLACEHOLDER, () => `${source}\n`),
    color,
  );
}

/** A file holds only a formula's box, so its font's size is found by typesetting it again. Failing that, the height stays. */
async function fontSizeOf(workspace: NotebookWorkspace, old: Formula, next: TexPicture): Promise<number> {
  const before = await typesetFormula(workspace, old.source, old.color).catch(() => undefined);
  const size = before ? Math.min(old.width / before.width, old.height / before.height) : old.height / next.height;
  return size > 0 ? size : formulaFields.fontSize.default;
}

/** Adds a formula or changes one, as one step. One with a mistake changes nothing. */
export async function putFormula(
  editor: NotebookEditor,
  place: FormulaPlace,
  source: string,
  color: string,
): Promise<Formula> {
  const { workspace, contents, notebook } = editor;
  const typeset = await typesetFormula(workspace, source, color);
  const known = formulaAt(editor, place);
  const size = known ? await fontSizeOf(workspace, known, typeset) : formulaOptions(editor).fontSize;
  const blob = await fastBlobId(typeset.pdf);

  const side = (length: number): number => clamp(length * size, 0, MAX_LENGTH);
  const box = { width: side(typeset.width), height: side(typeset.height) };
  const [picture] = pictureRecordsOf({ bytes: typeset.pdf, blob, mediaType: PDF, sizes: [box] });
  const values = { ...box, source, color, picture: picture!.id };
  // Looked up again, since another tab may have changed it meanwhile.
  const old = formulaAt(editor, place);
  const formula =
    'at' in place && contents.layer(place.layer)
      ? editor.make(formulaRecord, { id: place.layer }, { ...values, matrix: translation(place.at.x, place.at.y) })
      : old && { ...old, ...values };
  if (!formula) throw new Problem(gone);

  notebook.stored.log.addBlob(blob, typeset.pdf);
  editor.edit(old ? text('Edit formula', 'Formel bearbeiten') : text('Add formula', 'Formel einfügen'), (draft) => {
    if (old && !contents.all().some(({ id, picture: shown }) => shown === old.picture && id !== old.id))
      draft.remove(old.picture);
    draft.putAll([picture!, formula]);
  });
  return formula;
}
