import type { DocRecord } from '../src/lib/base/records';
import { type Launch, logLevel } from '../src/lib/commands/launch';
import type { PerformerKind } from '../src/lib/engine/performer';
import type { DocumentFile } from '../src/lib/files/document';
import { readSettingsFile, settingsOf, type SettingValues } from '../src/lib/files/settings-file';
import { mergeRecords } from '../src/lib/mapping/merge';
import { virtualCount } from '../src/lib/store/midi-settings';
import { type Setting, valueOr } from '../src/lib/store/settings';
import { loadRunnable, readBytes } from './io';

/** What plays with no browser, and how: the sum of the launches so far. */
export interface Setup {
  readonly title: string;
  readonly records: readonly DocRecord[];
  readonly performer?: PerformerKind | undefined;
  /** Of the project's file. */
  readonly path?: string | undefined;
  readonly settings?: SettingValues;
  /** Parts of the names of devices to open. */
  readonly inputs?: readonly string[];
  readonly outputs?: readonly string[];
}

export const NOTHING: Setup = { title: '', records: [] };

export function settingOf<T>({ settings }: Setup, setting: Setting<T>): T {
  return valueOr(setting, settings?.[setting.key]);
}

/** Options beat a settings file, which beats the settings inside the project. */
export async function nextSetup(before: Setup, launch: Launch): Promise<Setup> {
  const silent = (launch.logLevel ?? settingOf(before, logLevel)) === 'silent';
  const load = async (path: string): Promise<DocumentFile> => (await loadRunnable(path, silent)).file;
  const opened = launch.project === undefined ? undefined : await loadRunnable(launch.project, silent);
  const project = opened?.file;
  let { records } = project ?? before;
  for (const path of launch.merge) records = [...records, ...mergeRecords(records, (await load(path)).records)];
  return {
    title: (project ?? before).title,
    records,
    performer: (opened ?? before).performer,
    path: launch.project ?? before.path,
    settings: {
      ...before.settings,
      ...(project && settingsOf(project)),
      ...(launch.settings && readSettingsFile(launch.settings, await readBytes(launch.settings))),
      ...(launch.virtualPorts !== undefined && { [virtualCount.key]: launch.virtualPorts }),
      ...(launch.logLevel && { [logLevel.key]: launch.logLevel }),
    },
    inputs: [...(before.inputs ?? []), ...launch.inputs],
    outputs: [...(before.outputs ?? []), ...launch.outputs],
  };
}
