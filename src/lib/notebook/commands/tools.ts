import { snapsRotation, snapsToGrid } from '../snapping';
import { TOOLS } from '../tools';
import { type NotebookCommand, toggling } from './spec';

export const toolCommands: readonly NotebookCommand[] = [
  ...TOOLS.map((kind): NotebookCommand => ({
    address: `/notebook/tool-${kind.kind}`,
    title: kind.label,
    help: kind.help,
    shortcuts: kind.shortcuts ?? [],
    checked: ({ toolbox }) => toolbox.tool.value === kind,
    run: ({ toolbox }) => (toolbox.tool.value = kind),
  })),
  toggling('snap-grid', snapsToGrid),
  toggling('snap-rotation', snapsRotation),
];
