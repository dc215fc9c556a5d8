import type { AnyValues } from '../base/fields';
import { newId, sameJson } from '../base/records';
import { Problem, text } from '../base/text';
import { mismatch } from '../base/validate';
import { localValue, type Setting, type Settings } from '../store/settings';
import type { Config } from './config';
import type { Package } from './package';
import { storageOf } from './services';
import { compareVersions } from './versions';

export const MAX_PLUGINS = 20;

export interface Plugin {
  readonly config: Config;
  /** In ms since 1970. One that comes with the app was never added, and cannot be moved or removed. */
  readonly added: number | undefined;
  /** Changes whenever it has to be started anew. */
  readonly edition: string;
  /** It is `new` until the user has allowed these very files. */
  readonly state: 'new' | 'on' | 'off';
}

/** In the order in which their hooks run. Like every permission it stays on this computer, and in no profile. */
export const pluginList = localValue<readonly Plugin[]>('plugins', []);
/** Of those that come with the app: the edition of each that is switched on, by id. */
export const includedOn = localValue<Readonly<Record<string, string>>>('plugins.included', {});
const filesOf = (id: string): Setting<Package['files']> => localValue(`plugins.files.${id}`, {});
export const valuesOf = (id: string): Setting<AnyValues> => localValue(`plugins.values.${id}`, NO_VALUES);
const NO_VALUES: AnyValues = {};

const words = {
  twice: ({ name, version }: Config) =>
    text(`${name} ${version} is here already.`, `${name} ${version} ist schon vorhanden.`),
  older: ({ name, version }: Config, offered: string) =>
    text(
      `${name} is here in version ${version}, which is later than ${offered}. Remove it first to go back.`,
      `${name} ist in Version ${version} vorhanden, die neuer ist als ${offered}. Entferne es zuerst, um zurückzugehen.`,
    ),
  included: ({ id }: Config) =>
    text(
      `The id “${id}” belongs to a plug-in that comes with Tactus. Give yours another in config.json.`,
      `Die Kennung „${id}“ gehört einem mitgelieferten Plug-in. Gib deinem in config.json eine andere.`,
    ),
  full: text(`There can be ${MAX_PLUGINS} plug-ins.`, `Möglich sind ${MAX_PLUGINS} Plug-ins.`),
};

/** The plug-ins that this browser keeps. Nothing here runs one. */
export class Installed {
  constructor(
    private readonly settings: Settings,
    private readonly included: readonly Package[] = [],
  ) {}

  /** Those that the user has added. */
  get own(): readonly Plugin[] {
    return this.settings.get(pluginList);
  }

  /** With those that come with the app after them. */
  get all(): readonly Plugin[] {
    const editions = this.settings.get(includedOn);
    const included = this.included.map(({ config }): Plugin => {
      const edition = editions[config.id];
      return { config, added: undefined, edition: edition ?? '', state: edition ? 'on' : 'off' };
    });
    return [...this.own, ...included.filter(({ config }) => !this.own.some((each) => each.config.id === config.id))];
  }

  get enabled(): Plugin[] {
    return this.all.filter(({ state }) => state === 'on');
  }

  find(id: string): Plugin | undefined {
    return this.all.find(({ config }) => config.id === id);
  }

  packageOf({ config, added }: Plugin): Package {
    if (added === undefined) return this.included.find((each) => each.config === config)!;
    return { config, files: this.settings.get(filesOf(config.id)) };
  }

  /** It replaces one of the same id in its place, and has to be allowed anew. */
  add(offered: Package): Plugin {
    const { config, files } = offered;
    const known = this.find(config.id);
    if (known && known.added === undefined) throw new Problem(words.included(config));
    if (known && sameJson(this.packageOf(known), offered)) throw new Problem(words.twice(config));
    if (known && compareVersions(config.version, known.config.version) < 0)
      throw new Problem(words.older(known.config, config.version));
    if (!known && this.own.length >= MAX_PLUGINS) throw new Problem(words.full);
    const plugin: Plugin = { config, added: Date.now(), edition: newId(), state: 'new' };
    // The list first, so that no tab ever has the new files with the old permission.
    this.settings.set(pluginList, known ? this.own.with(this.own.indexOf(known), plugin) : [...this.own, plugin]);
    this.settings.set(filesOf(config.id), files);
    return plugin;
  }

  /** With its files, settings and data. Returns the function that brings it back. */
  remove(id: string): () => void {
    const [plugin, own] = [this.find(id)!, [filesOf(id), valuesOf(id), storageOf(id)] as Setting<unknown>[]];
    const [at, kept] = [this.own.indexOf(plugin), own.map((each) => this.settings.get(each))];
    this.settings.set(pluginList, this.own.toSpliced(at, 1));
    for (const each of own) this.settings.set(each, undefined);
    return () => {
      if (this.find(id)) return;
      own.forEach((each, index) => this.settings.set(each, kept[index]));
      this.settings.set(pluginList, this.own.toSpliced(at, 0, plugin));
    };
  }

  setEnabled(id: string, enabled: boolean): void {
    this.#change(id, { state: enabled ? 'on' : 'off' });
  }

  reload(id: string): void {
    this.#change(id, { edition: newId() });
  }

  move(id: string, to: number): void {
    const plugin = this.find(id)!;
    this.settings.set(pluginList, this.own.filter((other) => other !== plugin).toSpliced(Math.max(0, to), 0, plugin));
  }

  /** Its settings. A value that its present version does not take gives way to the default. */
  values({ id, settings }: Config): AnyValues {
    const kept = this.settings.get(valuesOf(id));
    return Object.fromEntries(
      Object.entries(settings).map(([key, field]) => [key, mismatch(field, kept[key]) ? field.default : kept[key]]),
    );
  }

  /** Undefined restores the defaults. */
  configure(id: string, values: AnyValues | undefined): void {
    this.settings.set(valuesOf(id), values && { ...this.settings.get(valuesOf(id)), ...values });
  }

  #change(id: string, change: Partial<Plugin>): void {
    const known = this.find(id);
    if (known && known.added === undefined) {
      const others = Object.entries(this.settings.get(includedOn)).filter(([other]) => other !== id);
      const isOn = (change.state ?? known.state) === 'on';
      return this.settings.set(includedOn, Object.fromEntries(isOn ? [...others, [id, newId()]] : others));
    }
    this.settings.set(
      pluginList,
      this.own.map((plugin) => (plugin.config.id === id ? { ...plugin, ...change } : plugin)),
    );
  }
}
