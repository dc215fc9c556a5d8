import { field } from '../../lib/base/fields';
import { type Language, LANGUAGES, text, verbatim } from '../../lib/base/text';
import { setting, type SettingGroup, type Settings } from '../../lib/store/settings';
import { locale } from '../../lib/ui/language.svelte';

const asSystem = text('As the system', 'Wie das System');

export const theme = setting(
  'theme',
  field.choice(text('Theme', 'Farbschema'), 'system', {
    system: asSystem,
    dark: text('Dark', 'Dunkel'),
    light: text('Light', 'Hell'),
  }),
);
const language = setting(
  'language',
  field.choice(text('Language', 'Sprache'), 'system', {
    system: asSystem,
    en: verbatim('English'),
    de: verbatim('Deutsch'),
  }),
);
export const helpStrip = setting('helpStrip', field.flag(text('Show the help strip', 'Hilfezeile anzeigen'), true));

export const appearanceSettings: SettingGroup = {
  title: text('Appearance', 'Darstellung'),
  settings: [theme, language, helpStrip],
};

export function systemLanguage(): Language {
  return navigator.languages.flatMap((tag) => LANGUAGES.find((known) => tag.startsWith(known)) ?? [])[0] ?? 'en';
}

export function followAppearance(settings: Settings): void {
  settings.follow([theme, language], () => {
    const chosen = settings.get(language);
    document.documentElement.dataset.theme = settings.get(theme);
    document.documentElement.lang = locale.language = chosen === 'system' ? systemLanguage() : chosen;
  });
}
