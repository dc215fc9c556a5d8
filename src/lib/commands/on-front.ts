import type { Cell } from '../base/cell';
import { text, type Text } from '../base/text';
import type { OscValue } from '../protocols/osc/message';
import type { CommandSpec } from './commands';

/** Why a command cannot run on a document just now. */
export type Need<Open> = (open: Open) => Text | undefined;

export const need =
  <Open>(isMet: (open: Open) => unknown, en: string, de: string): Need<Open> =>
  (open) =>
    isMet(open) ? undefined : text(en, de);

export interface FrontCommand<Open, Workspace> extends Pick<
  CommandSpec<Workspace>,
  'help' | 'shortcuts' | 'onStage' | 'everywhere'
> {
  readonly needs?: Need<Open>;
  claims?(open: Open): boolean;
  checked?(open: Open): boolean;
  run(open: Open, args: readonly OscValue[], workspace: Workspace, from?: string): unknown;
}

/** Makes a workspace's commands on its document in front, at `/<prefix>/<name>`. `none` says that there is none. */
export const onFront =
  <Open, Workspace extends { readonly current: Pick<Cell<Open | undefined>, 'value'> }>(prefix: string, none: Text) =>
  (
    name: string,
    title: Text,
    { needs, claims, checked, run, ...rest }: FrontCommand<Open, Workspace>,
  ): CommandSpec<Workspace> => ({
    address: `/${prefix}/${name}`,
    title,
    ...rest,
    unavailable: ({ current }) => (current.value ? needs?.(current.value) : none),
    ...(claims && { claims: ({ current }) => current.value !== undefined && claims(current.value) }),
    ...(checked && { checked: ({ current }) => current.value !== undefined && checked(current.value) }),
    run: (workspace, args, from) => run(workspace.current.value!, args, workspace, from),
  });
