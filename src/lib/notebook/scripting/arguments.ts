import type { Field, Fields, Values } from '../../base/fields';
import { isObject } from '../../base/records';
import { excerpt } from '../../base/text';
import { mismatch } from '../../base/validate';
import type { NotebookEditor } from '../editor';
import type { Page } from '../records';

// What these throw reaches the script, and so is in English.

export function checked<F extends Field>(name: string, field: F, value: unknown): F['default'] {
  const wanted = mismatch(field, value);
  if (wanted) throw new Error(`${name}: expected ${wanted.en}.`);
  return value as F['default'];
}

/** An object with some of these fields, and no others. */
export function optionsIn<F extends Fields>(fields: F, given: unknown = {}): Partial<Values<F>> {
  if (!isObject(given)) throw new Error('Expected an object.');
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(fields, name))
      throw new Error(`"${excerpt(name)}" is none of ${Object.keys(fields).join(', ')}.`);
    checked(name, fields[name]!, value);
  }
  return given as Partial<Values<F>>;
}

/** By its number from 1. Without one, the current page. */
export function pageIn(editor: NotebookEditor, number?: unknown): Page {
  const pages = editor.contents.pages.value;
  const page = (number ?? undefined) === undefined ? editor.page : typeof number === 'number' && pages[number - 1];
  if (!page) throw new Error(`There is no page ${excerpt(String(number))}. The last is ${pages.length}.`);
  return page;
}

/** Also "all", or a list of numbers. */
export function pagesIn(editor: NotebookEditor, which?: unknown): readonly Page[] {
  if (which === 'all') return editor.contents.pages.value;
  return [...new Set((Array.isArray(which) ? which : [which]).map((number) => pageIn(editor, number)))];
}
