import { type Remote, wrap } from 'comlink';
import { Cell } from '../../lib/base/cell';
import type { AnyValues } from '../../lib/base/fields';
import { Problem, type Text } from '../../lib/base/text';
import type { Finding } from '../../lib/base/validate';
import { blobIdsOf, type DocumentFile } from '../../lib/files/document';
import type { Opened } from '../../lib/files/door';
import type { SettingValues } from '../../lib/files/settings-file';
import type { Files, LongRead, LongWrite, Shell, SideFiles } from '../../lib/shell';
import { learner } from '../../lib/store/profiles';
import { localValue, type Setting } from '../../lib/store/settings';
import type { StoredDocument } from '../../lib/store/stored-document';
import type { PickedFile } from '../../lib/ui/browser-files';
import { locale } from '../../lib/ui/language.svelte';
import { type Example, EXAMPLES } from '../examples';
import { workspaceOfKind, WORKSPACES } from '../workspaces';
import { FileLinks } from './file-links';
import type { FileService } from './files.worker';
import type { Frame } from './frame';
import { messages } from './messages';
import { unwrap, whole } from './worker-calls';

export function pathOf(document: { id: string; kind: string }): string {
  return `/${workspaceOfKind(document.kind)?.id ?? document.kind}/${document.id}`;
}

export function nameFor({ title, kind }: { title: string; kind: string }, extension = '.tactus'): string {
  return `${(title || kind).replace(/[\\/:*?"<>|\p{Cc}]/gu, '_')}${extension}`;
}

/** The id of an example's copy in the library. */
const copyOf = (name: string): Setting<string> => localValue(`example.${name}`, '');

/** What may be another file's side file, and so is opened only after that. */
const isSideFile = ({ file }: PickedFile): boolean =>
  /^(image|audio|video)\//.test(file.type) || /\.(pdf|pcx|p[bgpn]m)$|\.(xopp|xoj)\./i.test(file.name);

const newWorker = (): Worker =>
  new Worker(new URL('./files.worker.ts', import.meta.url), { type: 'module', name: 'files' });

/** Files into and out of the library. They are read and written in a worker, away from the thread that has MIDI. */
export class FileTransfer implements Files {
  /** What the latest import had to say, until the user has seen it. */
  readonly report = new Cell<{ name: string; findings: readonly Finding[] } | undefined>(undefined);
  readonly links: FileLinks;
  #worker: Remote<FileService> | undefined;

  /** The frame holds this, and so is asked for only later. */
  constructor(
    { library, settings }: Pick<Shell, 'library' | 'settings'>,
    private readonly frame: () => Frame,
  ) {
    this.links = new FileLinks(library, settings);
  }

  /** Each lands in its workspace. One that fails changes nothing and does not stop the rest. */
  async open(files: readonly PickedFile[]): Promise<void> {
    const used = new Set<string>();
    for (const picked of files.toSorted((a, b) => Number(isSideFile(a)) - Number(isSideFile(b))))
      if (!used.has(picked.file.name)) await this.frame().shell.notices.attempt(() => this.#open(picked, files, used));
  }

  /** The library's copy of an example, made on first use, so that changes to it are kept. */
  async openExample({ name, url }: Example): Promise<StoredDocument> {
    const { library, settings } = this.frame().shell;
    const copy = copyOf(name);
    if (library.find(settings.get(copy))) return library.open(settings.get(copy));
    const response = await fetch(url).catch(() => undefined);
    if (!response?.ok) throw new Problem(messages.exampleMissing);
    const document = await library.create(await this.read(new File([await response.blob()], name)));
    settings.set(copy, document.id);
    return document;
  }

  async runExample(name: string, isWanted: boolean): Promise<void> {
    const document = await this.openExample(EXAMPLES.find((example) => example.name === name)!);
    const started = await this.frame().router.ensure(workspaceOfKind(document.kind)!);
    if (isWanted) started.show(document);
    else started.stop?.(document.id);
  }

  isExampleRunning(name: string): boolean {
    const { router, shell } = this.frame();
    return [...router.started.value.values()].some((started) => started.isRunning(shell.settings.get(copyOf(name))));
  }

  async read(file: File): Promise<DocumentFile> {
    return this.#reported(file, await whole(this.service, unwrap(await this.service.open(file))));
  }

  async load(file: File, how: LongRead): Promise<Opened> {
    return (await import('./long-transfers')).load(newWorker(), file, how);
  }

  async pour(document: StoredDocument, how: LongWrite): Promise<void> {
    const name = nameFor(document, how.extension);
    const { content, warnings } = await (
      await import('./long-transfers')
    ).pour(newWorker(), name, document, this.profile, how);
    this.frame().shell.download(name, content);
    for (const warning of warnings) this.frame().shell.notices.error(warning);
  }

  async export(file: DocumentFile, extension: string): Promise<void> {
    const name = nameFor(file, extension);
    this.frame().shell.download(name, await this.encode(name, file));
  }

  async exportStored(document: StoredDocument, extension: string): Promise<void> {
    return (await import('./writing')).exportAs(this.frame(), document, nameFor(document, extension));
  }

  async download(document: StoredDocument, extra?: AnyValues): Promise<void> {
    this.frame().shell.download(nameFor(document), await this.encodeStored(document, extra));
  }

  fileBehind(document: StoredDocument): string | undefined {
    return this.links.isBehind(document) ? this.links.get(document)?.name : undefined;
  }

  fileName(document: { readonly id: string }): string | undefined {
    return this.links.get(document)?.name;
  }

  async mayClose(document: StoredDocument, wantsFile = false): Promise<boolean> {
    const isBehind = this.links.get(document) ? this.links.isBehind(document) : wantsFile;
    return !isBehind || (await import('./saving')).mayClose(this.frame(), document);
  }

  async saveQuietly(document: StoredDocument): Promise<boolean> {
    return this.links.isBehind(document) && (await import('./saving')).saveQuietly(this.frame(), document);
  }

  async grantFolder(document: StoredDocument): Promise<SideFiles | undefined> {
    return (await import('./side-files')).grantFolder(this.frame(), document);
  }

  /** In the format that the name's extension asks for. */
  async encode(name: string, file: DocumentFile): Promise<Blob> {
    const { content, warnings } = await this.service.save(name, file, locale.language, this.profile);
    for (const warning of warnings) this.frame().shell.notices.error(warning);
    return content;
  }

  /** As a `.tactus` file, with more top-level fields if there is `extra`. */
  async encodeStored(document: StoredDocument, extra?: AnyValues): Promise<Blob> {
    await document.settled();
    const own = document.data;
    const data = { ...own, extra: { ...own.extra, ...extra } };
    // What could not be stored is only in memory.
    if (document.log.failure.value || blobIdsOf(data.records).length === 0)
      return this.encode(nameFor(document), { ...(await document.toFile()), extra: data.extra });
    const { content, warnings } = await this.service.saveStored(data, document.id);
    for (const warning of warnings) this.frame().shell.notices.error(warning);
    return content;
  }

  formats(kind: string): Promise<{ extension: string; label: Text }[]> {
    return this.service.formats(kind);
  }

  async readSettings(file: File): Promise<SettingValues> {
    return unwrap(await this.service.readSettings(file));
  }

  encodeSettings(values: SettingValues): Promise<Blob> {
    return this.service.saveSettings(values);
  }

  digest(files: File[]): Promise<string> {
    return this.service.digest(files);
  }

  get profile(): string {
    return this.frame().shell.settings.get(learner).id;
  }

  get service(): Remote<FileService> {
    return (this.#worker ??= wrap<FileService>(newWorker()));
  }

  #reported({ name }: File, { file, report }: Opened): DocumentFile {
    if (report.length > 0) this.report.value = { name, findings: report };
    return file;
  }

  /** `used` gets the names of those of `others` that it has taken as its side files. */
  async #open({ file, handle }: PickedFile, others: readonly PickedFile[], used: Set<string>): Promise<void> {
    const { shell, router } = this.frame();
    const { library, navigate } = shell;
    if (await router.started.value.get(router.page.value ?? '')?.adopt?.(file)) return;
    const twin = await this.links.twinOf({ file, handle });
    // With other files it is read again, since they may be its side files.
    if (twin && !others.some(isSideFile)) return navigate(pathOf(library.find(twin)!));
    const offer = async (values: SettingValues): Promise<void> =>
      (await import('./settings-transfer')).offerSettings(this.frame(), file.name, values);

    const taker = await this.service.takerOf(file);
    const { folders } = this.links;
    const place =
      handle && folders[0] && (await (await import('../../lib/ui/folders')).placeOf(handle, folders, 'read', true));
    if (taker) {
      const started = await router.ensure(WORKSPACES.find(({ id }) => id === taker.workspace)!);
      const names = (others.length > 0 && started.standInsFor?.(taker.name, file.name)) || [];
      const standIn = place && (await (await import('../../lib/ui/folders')).firstAt(place, names));
      // With no others, so that it has no stand-in itself.
      return standIn ? this.#open(standIn, [], used) : started.take!(taker.name, file);
    }
    const outcome = await this.service.open(file, { place, beside: others.map((other) => other.file) });
    const exported = 'problem' in outcome && (await this.service.exportedSettings(file));
    if (exported) return offer(exported);
    const opened = await whole(this.service, unwrap(outcome));
    const document = await library.create(this.#reported(file, opened));
    for (const name of opened.used) used.add(name);
    // Saving must not write one format over a file in another.
    const own = workspaceOfKind(document.kind)?.savesAs;
    const isOwn =
      opened.format === 'tactus' || (opened.format === own?.format && file.name.toLowerCase().endsWith(own.extension));
    if (opened.report.some(({ isLoss }) => isLoss)) this.links.noteFaulty(document, { file, handle });
    else this.links.note(document, { file, handle: isOwn ? handle : undefined });
    navigate(pathOf(document));
    if (opened.settings) await offer(opened.settings);
  }
}
