import type { NotebookCommand } from './spec';
import { toolCommands } from './tools';

export const notebookCommands: readonly NotebookCommand[] = [...toolCommands];
