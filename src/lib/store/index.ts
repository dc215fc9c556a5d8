import { DATABASE_NAME, openDatabase } from './database';
import { Library } from './library';
import { Settings } from './settings';
import { Tabs } from './tabs';

export interface Store {
  readonly library: Library;
  readonly settings: Settings;
  readonly tabs: Tabs;
  close(): void;
}

export async function openStore(name = DATABASE_NAME): Promise<Store> {
  const database = await openDatabase(name);
  const tabs = new Tabs(name);
  const [library, settings] = await Promise.all([Library.load(database, tabs), Settings.load(database, tabs)]);
  const close = (): void => {
    for (const document of library.opened.value) document.close();
    tabs.close();
    database.close();
  };
  return { library, settings, tabs, close };
}
