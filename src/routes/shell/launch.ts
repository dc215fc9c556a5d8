import { excerpt, Problem, text } from '../../lib/base/text';
import { type Launch, logLevel, readSources, type SentFile } from '../../lib/commands/launch';
import type { DocumentFile } from '../../lib/files/document';
import { settingsOf } from '../../lib/files/settings-file';
import { virtualCount } from '../../lib/store/midi-settings';
import { localValue } from '../../lib/store/settings';
import type { StoredDocument } from '../../lib/store/stored-document';
import { undoOfLast } from '../../lib/store/undoing';
import { type StartedWorkspace, workspaceOfKind } from '../workspaces';
import { pathOf } from './file-transfer';
import type { Frame } from './frame';
import { loadProfiles, useSettingsOf } from './settings-transfer';
import { mayUse } from './sign-in';

/** A file that a launch names. */
export interface Source {
  /** The same whenever the same file is named again, whatever it holds by then. */
  readonly origin: string;
  readonly file: File;
  /** If it is in the library already. */
  readonly document?: StoredDocument;
}

interface Read extends Source {
  readonly content: DocumentFile;
}

const words = {
  noProfile: (name: string) => text(`There is no profile “${name}”.`, `Ein Profil „${name}“ gibt es nicht.`),
  noDevice: (name: string) => text(`No MIDI device is named “${name}”.`, `Kein MIDI-Gerät heißt „${name}“.`),
  unmergeable: (name: string) =>
    text(
      `${name}: Documents of this kind cannot be merged here.`,
      `${name}: Dokumente dieser Art lassen sich hier nicht zusammenführen.`,
    ),
  merged: (title: string) => text(`Added presets to “${title}”`, `Presets zu „${title}“ hinzugefügt`),
};

async function workspaceFor({ router }: Frame, { kind }: DocumentFile): Promise<StartedWorkspace> {
  return router.ensure(workspaceOfKind(kind)!);
}

async function merged(workspace: StartedWorkspace, base: DocumentFile, others: readonly Read[]): Promise<DocumentFile> {
  const misfit = others.find(({ content }) => !workspace.merge || content.kind !== base.kind);
  if (misfit) throw new Problem(words.unmergeable(misfit.file.name));
  return others.length > 0
    ? workspace.merge!(
        base,
        others.map(({ content }) => content),
      )
    : base;
}

/**
 * The library's document for these files. A launch at every login finds the same one, with its approvals and edits.
 * Only when a file has changed is the document replaced, after being kept as a version.
 */
async function documentFor(
  frame: Frame,
  workspace: StartedWorkspace,
  sources: readonly Read[],
): Promise<StoredDocument> {
  const { library, settings } = frame.shell;
  const [first, ...others] = sources as [Read, ...Read[]];
  if (first.document && others.length === 0) return first.document;
  const memory = localValue(`launched.${JSON.stringify(sources.map(({ origin }) => origin))}`, { id: '', digest: '' });
  const digest = await frame.files.digest(sources.map(({ file }) => file));
  const known = settings.get(memory);
  let document = library.find(known.id)?.kind === first.content.kind ? await library.open(known.id) : undefined;
  if (document && known.digest === digest) return document;

  const content = await merged(workspace, first.content, others);
  const file = { ...content, title: sources.map((source) => source.content.title).join(' + ') };
  workspace.closeAll?.();
  if (document) await document.replaceWith(file);
  else document = await library.create(file);
  settings.set(memory, { id: document.id, digest });
  if (others.length === 0) frame.files.links.note(document, first);
  return document;
}

async function addTo(
  { shell }: Frame,
  workspace: StartedWorkspace,
  document: StoredDocument,
  others: readonly Read[],
): Promise<void> {
  const before = await document.toFile();
  const after = await merged(workspace, before, others);
  document.addBlobs(after);
  document.edit((draft) => draft.putAll(after.records.slice(before.records.length)));
  shell.notices.info(words.merged(document.title), undoOfLast(document));
}

async function play(frame: Frame, sources: readonly Read[], replaces: boolean): Promise<StoredDocument> {
  const workspace = await workspaceFor(frame, sources[0]!.content);
  const running = replaces ? undefined : workspace.current();
  if (running) {
    await addTo(frame, workspace, running, sources);
    return running;
  }
  const document = await documentFor(frame, workspace, sources);
  workspace.closeAll?.(document.id);
  workspace.show(document);
  return document;
}

async function openPorts({ shell: { ports, notices } }: Frame, { inputs, outputs }: Launch<unknown>): Promise<void> {
  if (inputs.length + outputs.length === 0) return;
  await ports.rescan();
  const missing = [
    ...inputs.filter((name) => !ports.openNamed('in', name)),
    ...outputs.filter((name) => !ports.openNamed('out', name)),
  ];
  for (const name of missing) notices.error(words.noDevice(excerpt(name)));
}

async function leave({ shell: { settings, library } }: Frame): Promise<void> {
  await Promise.all([settings.settled(), ...library.opened.value.map(({ log }) => log.settled())]);
  window.close();
  // A page may close only a window that has shown nothing else.
  location.replace('about:blank');
}

/** Everything is read and checked first. Then come settings and ports, so that the project starts with them. */
export async function applyLaunch(frame: Frame, launch: Launch<Source>): Promise<void> {
  const { shell, files } = frame;
  const sources: Read[] = [];
  for (const source of launch.project ? [launch.project, ...launch.merge] : launch.merge)
    sources.push({ ...source, content: await files.read(source.file) });
  const carried = launch.project && settingsOf(sources[0]!.content);
  const loaded = launch.settings && (await files.readSettings(launch.settings.file));

  if (launch.profile !== undefined) {
    const profiles = await loadProfiles(frame);
    if (!profiles.names.includes(launch.profile)) throw new Problem(words.noProfile(excerpt(launch.profile)));
    if (!(await mayUse(profiles, launch.profile))) return;
    profiles.use(launch.profile);
  }
  if (loaded || (carried && launch.profile === undefined))
    await useSettingsOf(frame, (launch.settings ?? launch.project)!.file.name, { ...carried, ...loaded });
  if (launch.virtualPorts !== undefined) shell.settings.set(virtualCount, launch.virtualPorts);
  if (launch.logLevel) shell.settings.set(logLevel, launch.logLevel);
  // Not awaited yet: the browser may be asking for permission, and the project should play meanwhile.
  const opening = openPorts(frame, launch);

  const document = sources.length > 0 ? await play(frame, sources, launch.project !== undefined) : undefined;
  if (document && !launch.hidden) shell.navigate(pathOf(document));
  if (launch.exit) await opening.then(() => leave(frame));
}

export async function applySentLaunch(frame: Frame, launch: Launch<SentFile>): Promise<void> {
  const decode = ({ path, base64 }: SentFile): Source => {
    const characters = atob(base64);
    const bytes = new Uint8Array(characters.length).map((_, at) => characters.charCodeAt(at));
    return { origin: path, file: new File([bytes], path.replace(/^.*[\\/]/, '')) };
  };
  await applyLaunch(frame, await readSources(launch, decode));
  if (!launch.hidden) frame.hidden.value = false;
}
