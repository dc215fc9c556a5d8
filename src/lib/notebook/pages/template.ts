import { isObject } from '../../base/records';
import { explain, joinTexts, Problem } from '../../base/text';
import { firstProblem } from '../../base/validate';
import { portableValue } from '../../store/settings';
import { newPage, notebookFile } from '../document-kind';
import type { Page } from '../records';
import type { NotebookWorkspace } from '../workspace';
import { type Paper, paperOf } from './paper';
import { DEFAULT_TEMPLATE, readTemplateFile, type Template, templateFields } from './template-file';

export const pageTemplate = portableValue<Template>(
  'notebook.pages.template',
  DEFAULT_TEMPLATE,
  (value) => isObject(value) && !firstProblem(templateFields, value),
);

/** The paper of a new page beside `current`, or of a new notebook. A page of the PDF file is not copied, only its size. */
export function paperFor({ copiesPaper, copiesSize, ...own }: Template, current?: Page): Partial<Paper> {
  if (!current) return own;
  const { width, height } = copiesSize ? current : own;
  const copied = current.background === 'pdf' ? {} : paperOf(current);
  return { ...(copiesPaper ? copied : own), width, height };
}

/** Its failure names the file. */
export const templateIn = (file: File): Promise<Template> =>
  readTemplateFile(file).catch((error: unknown) =>
    Promise.reject(new Problem(joinTexts([file.name, explain(error)], ': '))),
  );

/** Opening a template starts a notebook on its paper. */
export async function openTemplate(workspace: NotebookWorkspace, file: File): Promise<void> {
  const paper = paperFor(await templateIn(file));
  await workspace.create(notebookFile(file.name.replace(/\.xopt$/i, ''), newPage(paper)));
}
