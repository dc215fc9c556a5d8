import { strToU8, zipSync } from 'fflate';
import { CONFIG_FILE } from './config';
import { includedFiles } from './included';

/** A zip file with an id of its own, which can be added as it is. */
export function copyOfIncluded(id: string): Uint8Array {
  const files = includedFiles(id);
  const config = JSON.parse(files[CONFIG_FILE]!) as { name: string };
  const own = JSON.stringify({ ...config, id: `my-${id}`, name: `${config.name} 2`, authors: [] }, null, 2);
  const entries = Object.entries({ ...files, [CONFIG_FILE]: own });
  return zipSync(Object.fromEntries(entries.map(([name, content]) => [name, strToU8(content)])));
}
