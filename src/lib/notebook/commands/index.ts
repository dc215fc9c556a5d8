import { goingCommands } from './going';
import { inkCommands } from './ink';
import { exportCommands } from './export';
import { fileCommands } from './files';
import { pdfCommands } from './pdf';
import { searchCommands } from './search';
import { layerCommands } from './layers';
import { pageCommands } from './pages';
import type { NotebookCommand } from './spec';
import { toolCommands } from './tools';
import { viewingCommands } from './viewing';

export const notebookCommands: readonly NotebookCommand[] = [
  ...fileCommands,
  ...exportCommands,
  ...toolCommands,
  ...inkCommands,
  ...pdfCommands,
  ...searchCommands,
  ...goingCommands,
  ...viewingCommands,
  ...pageCommands,
  ...layerCommands,
];
