import '../../lib/ui/base.css';
import { mount } from 'svelte';
import { locale, systemLanguage } from '../../lib/ui/language.svelte';
import { makeCellsReactive } from '../../lib/ui/reactivity.svelte';
import { startLink } from './start-link';
import TabletPage from './TabletPage.svelte';

// This page has no shell, store or service worker: a plain-HTTP origin lacks much of what those need.
makeCellsReactive();
document.documentElement.lang = locale.language = systemLanguage();
mount(TabletPage, { target: document.body, props: { link: startLink() } });
