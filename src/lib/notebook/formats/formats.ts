import { text } from '../../base/text';
import type { Format } from '../../files/document';
import { notebookKind } from '../document-kind';
import { dialectOf } from './detect';

const shared = { kinds: [notebookKind.kind], holdsBlobs: true };
const load: Format['load'] = async (...given) => (await import('./read')).readNotebook(...given);
const renderAs =
  (dialect: 'xopp' | 'xoj' | 'timed'): Format['render'] =>
  async (...given) =>
    (await import('./write')).writeNotebook(dialect, ...given);

export const xournalFormats: readonly Format[] = [
  {
    ...shared,
    name: 'xopp',
    extension: '.xopp',
    label: text('Xournal++ notebook', 'Xournal++-Notizbuch'),
    claims: async (source) => (await dialectOf(source)) === 'xopp',
    load,
    render: renderAs('xopp'),
  },
  {
    ...shared,
    name: 'xoj',
    extension: '.xoj',
    label: text('Xournal notebook', 'Xournal-Notizbuch'),
    warnsFirst: true,
    claims: async (source) => (await dialectOf(source)) === 'xoj',
    load,
    render: renderAs('xoj'),
  },
  {
    ...shared,
    name: 'timed-xoj',
    extension: '.timed.xoj',
    label: text('Xournal notebook with stroke times', 'Xournal-Notizbuch mit Strichzeiten'),
    warnsFirst: true,
    render: renderAs('timed'),
  },
];
