import { excerpt, text, verbatim } from '../base/text';
import { FILE_ADDRESSES } from '../engine/addresses';
import type { Shell } from '../shell';
import { localValue, type Setting } from '../store/settings';
import type { Service } from './ports';

/** What a plug-in may ask for, in the words with which the user allows it. */
export const SERVICES = {
  notices: text('Show notices', 'Hinweise anzeigen'),
  storage: text('Keep data of its own', 'Eigene Daten aufbewahren'),
  commands: text(
    'Run commands, also those that edit and delete, but none that reach files',
    'Befehle ausführen, auch ändernde und löschende, aber keine, die Dateien erreichen',
  ),
  document: text('Read the document in front, and follow its changes', 'Das vordere Dokument lesen und ihm folgen'),
  files: text('Download a file when you run its commands', 'Bei seinen Befehlen eine Datei herunterladen'),
  notebooks: text(
    'Read and edit the notebook in front, and choose its tools',
    'Das vordere Notizbuch lesen und bearbeiten und seine Werkzeuge wählen',
  ),
  study: text('See your decks, cards and answers', 'Deine Decks, Karten und Antworten sehen'),
};
export type ServiceName = keyof typeof SERVICES;

export const COMMAND_PREFIX = '/plug-ins/';
export const MAX_STORED_LENGTH = 100_000;
export const MAX_COMMANDS = 200;
const MAX_NOTICE_LENGTH = 300;
const RECORDS_PER_PAGE = 200;

export type PluginShell = Pick<Shell, 'settings' | 'commands' | 'notices' | 'front' | 'download'>;

export const storageOf = (id: string): Setting<unknown> => localValue<unknown>(`plugins.storage.${id}`, null);

/** The app's own services, as one plug-in has them. `takeDownload` is true once for each of its commands that runs. */
export function appServices(
  { settings, commands, notices, front, download }: PluginShell,
  { id, name }: { id: string; name: string },
  takeDownload: () => boolean,
  later: (work: () => void) => void,
): Partial<Record<string, Service>> {
  let waiting = 0;
  return {
    notices: { show: (words) => void notices.info(verbatim(`${name}: ${excerpt(String(words), MAX_NOTICE_LENGTH)}`)) },
    storage: {
      get: () => settings.get(storageOf(id)),
      set(value = null) {
        if (JSON.stringify(value).length > MAX_STORED_LENGTH)
          throw new Error(`Storage takes up to ${MAX_STORED_LENGTH} characters of JSON.`);
        settings.set(storageOf(id), value);
      },
    },
    commands: {
      run(given, ...args) {
        const address = String(given);
        if (!commands.get(address)) throw new Error(`There is no command ${excerpt(address)}.`);
        if (FILE_ADDRESSES.has(address) || address.startsWith(COMMAND_PREFIX))
          throw new Error(`A plug-in may not run ${address}.`);
        if (!args.every((each) => typeof each === 'number' || typeof each === 'string'))
          throw new Error('A command takes numbers and strings.');
        if (waiting >= MAX_COMMANDS) throw new Error(`Up to ${MAX_COMMANDS} commands can wait to be run.`);
        waiting++;
        // Once the plug-in has returned, since the command may lead back into it.
        later(() => {
          waiting--;
          void commands.run(address, args);
        });
      },
    },
    document: {
      about: () => (front.value ? { kind: front.value.kind, title: front.value.title } : null),
      get: (record) => front.value?.get(String(record)) ?? null,
      records: (type, from = 0) =>
        (front.value?.all() ?? [])
          .filter((record) => record.type === type)
          .slice(Number(from), Number(from) + RECORDS_PER_PAGE),
    },
    files: {
      save(file, content) {
        if (!takeDownload()) throw new Error('A file can be saved only by a command, and one at a time.');
        download(String(file).replace(/[\\/:]/g, '_'), new Blob([String(content)]));
      },
    },
  };
}
