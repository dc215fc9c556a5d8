import { Cell } from '../base/cell';
import { joinTexts, text, type Text } from '../base/text';
import type { OscValue } from '../protocols/osc/message';
import { localValue, type Settings } from '../store/settings';
import type { Notices } from './notices';

/** Something that a user can do. Plain data apart from its functions, so the reference can list it without an app. */
export interface CommandSpec<Context> {
  /** Its name on the bus: `/<workspace>/<command>`. */
  readonly address: string;
  readonly title: Text;
  readonly help?: Text;
  readonly shortcuts?: readonly string[];
  /** Its shortcut also works in text fields and dialogs. */
  readonly everywhere?: boolean;
  /** Why it cannot run just now. */
  unavailable?(context: Context): Text | undefined;
  /** For a command that switches something on and off. */
  checked?(context: Context): boolean;
  run(context: Context, args: readonly OscValue[]): unknown;
}

export interface Command extends Omit<CommandSpec<never>, 'unavailable' | 'checked' | 'run'> {
  readonly group: Text;
  /** The workspace that must be in front for its shortcut to work. */
  readonly scope: string | undefined;
  unavailable(): Text | undefined;
  checked(): boolean | undefined;
  run(args: readonly OscValue[]): unknown;
}

/** The user's own shortcuts, by address. An empty list removes a default. */
const reboundShortcuts = localValue<Readonly<Record<string, readonly string[]>>>('shortcuts', {});

/** The one list behind menus, palette, shortcuts, the bus and Learn. */
export class Commands {
  readonly all = new Cell<ReadonlyMap<string, Command>>(new Map());
  /** While set, choosing a command on screen hands it here, as Learn's target, instead of running it. */
  readonly picker = new Cell<((command: Command) => void) | undefined>(undefined);

  constructor(
    private readonly settings: Settings,
    private readonly notices: Notices,
  ) {}

  register<Context>(specs: readonly CommandSpec<Context>[], context: Context, group: Text, scope?: string): void {
    const all = new Map(this.all.value);
    for (const spec of specs) {
      if (all.has(spec.address)) throw new Error(`Two commands have the address ${spec.address}`);
      all.set(spec.address, {
        ...spec,
        group,
        scope,
        unavailable: () => spec.unavailable?.(context),
        checked: () => spec.checked?.(context),
        run: (args) => spec.run(context, args),
      });
    }
    this.all.value = all;
  }

  get(address: string): Command | undefined {
    return this.all.value.get(address);
  }

  /** Never throws: a failure, or the reason why the command is unavailable, becomes a notice. */
  async run(address: string, args: readonly OscValue[] = []): Promise<void> {
    const command = this.get(address);
    const reason = command?.unavailable();
    if (!command) this.notices.error(text(`There is no command ${address}.`, `Den Befehl ${address} gibt es nicht.`));
    else if (reason) this.notices.info(joinTexts([command.title, reason], ': '));
    else await this.notices.attempt(() => command.run(args));
  }

  /** What a button, menu item or palette entry does. */
  choose(address: string): void {
    const command = this.get(address);
    if (command && this.picker.value) this.picker.value(command);
    else void this.run(address);
  }

  shortcutsOf(command: Command): readonly string[] {
    return this.settings.get(reboundShortcuts)[command.address] ?? command.shortcuts ?? [];
  }

  isRebound(command: Command): boolean {
    return Object.hasOwn(this.settings.get(reboundShortcuts), command.address);
  }

  forShortcut(shortcut: string, front: string | undefined): Command | undefined {
    return [...this.all.value.values()].find(
      (command) => (command.scope ?? front) === front && this.shortcutsOf(command).includes(shortcut),
    );
  }

  /** Undefined restores the default. Returns the commands that had to give up one of the shortcuts. */
  rebind(command: Command, shortcuts: readonly string[] | undefined): Command[] {
    const rebound = { ...this.settings.get(reboundShortcuts) };
    delete rebound[command.address];
    const wanted = shortcuts ?? command.shortcuts ?? [];
    const overlaps = (other: Command): boolean =>
      other !== command && (!other.scope || !command.scope || other.scope === command.scope);
    const losers = [...this.all.value.values()].filter(
      (other) => overlaps(other) && this.shortcutsOf(other).some((shortcut) => wanted.includes(shortcut)),
    );
    for (const loser of losers)
      rebound[loser.address] = this.shortcutsOf(loser).filter((shortcut) => !wanted.includes(shortcut));
    this.settings.set(reboundShortcuts, shortcuts ? { ...rebound, [command.address]: shortcuts } : rebound);
    return losers;
  }
}
