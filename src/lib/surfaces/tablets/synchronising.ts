import { createRecord } from '../../base/record-kinds';
import { newId } from '../../base/records';
import type { Draft } from '../../store/draft';
import { localValue, type Setting } from '../../store/settings';
import type { OpenSurface } from '../open-surface';
import type { PlayedValue } from '../protocol';
import { variableRecord } from '../records';
import type { SurfaceTree } from '../tree';
import { variableOf } from './edits';

export const synchronised = ({ stored }: OpenSurface): Setting<boolean> =>
  localValue(`surfaces.synchronised.${stored.id}`, false);

export function draftValues(tree: SurfaceTree, values: readonly PlayedValue[], draft: Draft): void {
  for (const { owner, name, value } of values)
    if (tree.object(owner))
      draft.put({
        ...(variableOf(tree, owner, name) ?? createRecord(variableRecord, newId(), { owner, name })),
        value,
      });
}

/** Stores what is played while the user wants that. Playing stays out of the history. */
export function synchronise(open: OpenSurface): void {
  const { mirror, stored, tree, playing } = open;
  const { settings } = open.workspace.shell;
  const setting = synchronised(open);
  const tell = (fromNow: boolean): unknown =>
    playing.isHere.value && mirror.send({ type: 'keep', isOn: settings.get(setting), fromNow });
  mirror.newsListeners.add((news) => {
    if (news.type === 'state' && news.isWhole) tell(true);
    if (news.type === 'rested') stored.edit((draft) => draftValues(tree, news.values, draft), { undoable: false });
  });
  open.onClose(settings.follow([setting], () => tell(false)));
}
