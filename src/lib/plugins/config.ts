import { type ColourSet, isColourSet, ROLES } from '../base/colours';
import { type Field, field, type Fields } from '../base/fields';
import { isObject } from '../base/records';
import { excerpt, joinTexts, Problem, text, type Text, verbatim } from '../base/text';
import { mismatch } from '../base/validate';
import { type ServiceName, SERVICES } from './services';
import { isVersion } from './versions';

export const CONFIG_FILE = 'config.json';
const MAX_ENTRIES = 50;
const MAX_WORDS_LENGTH = 1000;
const PLACES = ['left', 'right', 'top', 'bottom', 'dialog'] as const;

export interface PluginCommand {
  readonly name: string;
  readonly title: Text;
  readonly help: Text | undefined;
  readonly shortcut: string | undefined;
  readonly inMenu: boolean;
}

export interface PluginPanel {
  readonly name: string;
  readonly title: Text;
  readonly place: (typeof PLACES)[number];
  /** The only one that shows it. */
  readonly workspace: string | undefined;
}

/** A plug-in's `config.json`, checked and with its defaults. */
export interface Config {
  readonly id: string;
  readonly name: string;
  readonly version: string;
  /** The earliest version of Tactus that it works with. */
  readonly requires: string;
  readonly authors: readonly string[];
  readonly description: Text | undefined;
  /** The only one in which its shortcuts work. */
  readonly workspace?: string | undefined;
  /** Paths, as all that follow. They run in this order. */
  readonly scripts: readonly string[];
  readonly resources: readonly string[];
  /** By the name of the icon that each replaces. */
  readonly icons: Readonly<Record<string, string>>;
  readonly services: readonly ServiceName[];
  readonly commands: readonly PluginCommand[];
  readonly panels: readonly PluginPanel[];
  readonly settings: Fields;
  readonly themes: Readonly<Record<string, ColourSet>>;
}

/** `place` is the way to the value, such as `commands[0].title`. */
type Reader<T> = (value: unknown, place: string) => T;

function refuse(place: string, expected: Text): never {
  throw new Problem(joinTexts([place, text(`Expected ${expected.en}.`, `Erwartet wird ${expected.de}.`)], ': '));
}

const reader =
  <T>(fits: (value: unknown) => boolean, en: string, de: string): Reader<T> =>
  (value, place) =>
    fits(value) ? (value as T) : refuse(place, text(en, de));
const matching = (pattern: RegExp, en: string, de: string): Reader<string> =>
  reader((value) => typeof value === 'string' && value.length <= MAX_WORDS_LENGTH && pattern.test(value), en, de);
const oneOf = <T extends string>(options: readonly T[]): Reader<T> =>
  reader((value) => options.includes(value as T), `one of ${options.join(', ')}`, `eines von ${options.join(', ')}`);
const optional = <T>(read: Reader<T>, value: unknown, place: string): T | undefined =>
  value === undefined ? undefined : read(value, place);

const object = reader<Record<string, unknown>>(isObject, 'an object', 'ein Objekt');
const number = reader<number>(Number.isFinite, 'a number', 'eine Zahl');
const string = matching(
  /\S/,
  `text of up to ${MAX_WORDS_LENGTH} characters`,
  `Text mit bis zu ${MAX_WORDS_LENGTH} Zeichen`,
);
const name = matching(
  /^[a-z][a-z\d-]{0,39}$/,
  'up to 40 small letters, digits and dashes',
  'ein Name aus bis zu 40 Kleinbuchstaben, Ziffern und Bindestrichen',
);
const key = matching(/^[a-z][\w-]{0,39}$/i, 'a name of letters and digits', 'ein Name aus Buchstaben und Ziffern');
const version = reader<string>(isVersion, 'a version such as 1.0.0', 'eine Version wie 1.0.0');
const shortcut = matching(
  /^(Mod\+)?(Alt\+)?(Shift\+)?([!-*,-@A-Z[-`{-~]|[A-Z]\w+)$/,
  'a shortcut such as Mod+Alt+Shift+K',
  'ein Kürzel wie Mod+Alt+Shift+K',
);
const path: Reader<string> = (value, place) => string(value, place).replace(/^\.\//, '');
const colours = reader<ColourSet>(
  isColourSet,
  `"light" and "dark", with colours such as #a0b1c2 for ${ROLES.join(', ')}`,
  `„light“ und „dark“ mit Farben wie #a0b1c2 für ${ROLES.join(', ')}`,
);

/** Plain text, or an object with `en` and perhaps `de`. */
const words: Reader<Text> = (value, place) =>
  isObject(value)
    ? text(string(value.en, `${place}.en`), string(value.de ?? value.en, `${place}.de`))
    : verbatim(string(value, place));

function list<T>(read: Reader<T>, value: unknown = [], place: string): T[] {
  if (!Array.isArray(value) || value.length > MAX_ENTRIES)
    refuse(place, text(`a list of up to ${MAX_ENTRIES} entries`, `eine Liste mit bis zu ${MAX_ENTRIES} Einträgen`));
  return value.map((entry, at) => read(entry, `${place}[${at}]`));
}

function table<T>(readKey: Reader<string>, read: Reader<T>, value: unknown = {}, place: string): Record<string, T> {
  const entries = list((entry) => entry as [string, unknown], Object.entries(object(value, place)), place);
  return Object.fromEntries(
    entries.map(([given, entry]) => {
      const inner = `${place}.${excerpt(given)}`;
      return [readKey(given, inner), read(entry, inner)];
    }),
  );
}

function named<T extends { name: string }>(read: Reader<T>, value: unknown, place: string): T[] {
  const all = list(read, value, place);
  const twice = all.findIndex((each, at) => all.findIndex((other) => other.name === each.name) < at);
  return twice < 0 ? all : refuse(`${place}[${twice}].name`, text('a name of its own', 'ein eigener Name'));
}

const command: Reader<PluginCommand> = (value, place) => {
  const given = object(value, place);
  return {
    name: name(given.name, `${place}.name`),
    title: words(given.title, `${place}.title`),
    help: optional(words, given.help, `${place}.help`),
    shortcut: optional(shortcut, given.shortcut, `${place}.shortcut`),
    inMenu: given.menu !== false,
  };
};

const panel: Reader<PluginPanel> = (value, place) => {
  const given = object(value, place);
  return {
    name: name(given.name, `${place}.name`),
    title: words(given.title, `${place}.title`),
    place: oneOf(PLACES)(given.place ?? 'right', `${place}.place`),
    workspace: optional(name, given.workspace, `${place}.workspace`),
  };
};

/** Its type is that of its default. */
const setting: Reader<Field> = (value, place) => {
  const given = object(value, place);
  const label = words(given.label, `${place}.label`);
  const more = { help: optional(words, given.help, `${place}.help`) };
  const [min, max] = ['min', 'max'].map((limit) => optional(number, given[limit], `${place}.${limit}`));
  const make = (): Field => {
    if (given.options)
      return field.choice(label, String(given.default), table(key, words, given.options, `${place}.options`), more);
    if (typeof given.default === 'boolean') return field.flag(label, given.default, more);
    if (typeof given.default === 'number') return field.number(label, given.default, { min, max, ...more });
    return field.string(label, given.default as string, more);
  };
  const made = make();
  const expected = mismatch(made, given.default);
  return expected ? refuse(`${place}.default`, expected) : made;
};

/** Throws a `Problem` that names the first value that is wrong. */
export function readConfig(json: unknown): Config {
  const given = object(json, CONFIG_FILE);
  return {
    id: name(given.id, 'id'),
    name: string(given.name, 'name'),
    version: version(given.version, 'version'),
    requires: version(given.requires ?? '0.0.0', 'requires'),
    authors: list(string, given.authors, 'authors'),
    description: optional(words, given.description, 'description'),
    workspace: optional(name, given.workspace, 'workspace'),
    scripts: list(path, given.scripts, 'scripts'),
    resources: list(path, given.resources, 'resources'),
    icons: table(name, path, given.icons, 'icons'),
    services: [...new Set(list(oneOf(Object.keys(SERVICES) as ServiceName[]), given.services, 'services'))],
    commands: named(command, given.commands, 'commands'),
    panels: named(panel, given.panels, 'panels'),
    settings: table(key, setting, given.settings, 'settings'),
    themes: table(string, colours, given.themes, 'themes'),
  };
}
