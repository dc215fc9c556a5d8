import { text } from '../../base/text';
import type { Format } from '../../files/document';
import { surfaceKind } from '../document-kind';
import { type SurfaceFormat, surfaceFormatOf } from './detect';

const reading = (name: SurfaceFormat): Format => ({
  name,
  extension: `.${name}`,
  kinds: [surfaceKind.kind],
  claims: async (source) => (await surfaceFormatOf(source)) === name,
  load: async (source, report) => (await import('./read')).readSurface(name, source, report),
});

export const surfaceFormats: readonly Format[] = [
  {
    ...reading('jzml'),
    label: text('Lemur project', 'Lemur-Projekt'),
    render: async (file, warn) => (await import('./lemur/write')).writeProject(file, warn),
  },
  {
    ...reading('jzlib'),
    label: text('Lemur module', 'Lemur-Modul'),
    render: async (file, warn) => (await import('./lemur/write')).writeAsModule(file, warn),
  },
  reading('touchosc'),
  reading('tosc'),
];
