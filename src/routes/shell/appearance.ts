import { field } from '../../lib/base/fields';
import { text, verbatim } from '../../lib/base/text';
import { setting, type SettingGroup, type Settings } from '../../lib/store/settings';
import { locale, systemLanguage } from '../../lib/ui/language.svelte';
import { suppressTooltips } from './tooltips';

const asSystem = text('As the system', 'Wie das System');

export const theme = setting(
  'theme',
  field.choice(text('Theme', 'Farbschema'), 'system', {
    system: asSystem,
    dark: text('Dark', 'Dunkel'),
    light: text('Light', 'Hell'),
    'contrast-light': text('High contrast, black on white', 'Hoher Kontrast, Schwarz auf Weiß'),
    'contrast-dark': text('High contrast, white on black', 'Hoher Kontrast, Weiß auf Schwarz'),
  }),
);
export const language = setting(
  'language',
  field.choice(text('Language', 'Sprache'), 'system', {
    system: asSystem,
    en: verbatim('English'),
    de: verbatim('Deutsch'),
  }),
);
export const helpStrip = setting('helpStrip', field.flag(text('Show the help strip', 'Hilfezeile anzeigen'), true));
const tooltips = setting('tooltips', field.flag(text('Show tooltips', 'Tooltips anzeigen'), true));
export const compact = setting(
  'compact',
  field.flag(text('Compact mode', 'Kompakte Ansicht'), false, {
    help: text(
      'For a small window beside other programs: tighter spacing, icons for words, and no toolbar, side bar or help strip.',
      'Für ein kleines Fenster neben anderen Programmen: engere Abstände, Symbole statt Wörter, keine Werkzeugleiste, Seitenleiste oder Hilfezeile.',
    ),
  }),
);

export const appearanceSettings: SettingGroup = {
  title: text('Appearance', 'Darstellung'),
  settings: [theme, language, helpStrip, tooltips, compact],
};

export function followAppearance(settings: Settings): void {
  suppressTooltips(() => !settings.get(tooltips));
  settings.follow([theme, language, compact], () => {
    document.documentElement.toggleAttribute('data-compact', settings.get(compact));
    const chosen = settings.get(language);
    document.documentElement.dataset.theme = settings.get(theme);
    document.documentElement.lang = locale.language = chosen === 'system' ? systemLanguage() : chosen;
  });
}
