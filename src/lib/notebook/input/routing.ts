import type { NotebookEditor } from '../editor';

/** Hands presses to the tool in hand. */
export function routeInput(editor: NotebookEditor): void {
  const { toolbox, navigation } = editor;
  const take = (): void => {
    navigation.tool.value = editor.toolOf(toolbox.tool.value);
    if (!toolbox.tool.value.keepsSelection) editor.select([]);
  };
  take();
  editor.onClose(toolbox.tool.watch(take));
}
