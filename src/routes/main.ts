import '../lib/ui/base.css';
import { mount } from 'svelte';
import { explain } from '../lib/base/text';
import { t } from '../lib/ui/language.svelte';
import { makeCellsReactive } from '../lib/ui/reactivity.svelte';
import App from './shell/App.svelte';
import { startApp } from './shell/start';

makeCellsReactive();

startApp().then(
  (frame) => mount(App, { target: document.body, props: { frame } }),
  (error: unknown) =>
    document.body.append(
      Object.assign(document.createElement('p'), {
        className: 'page problem',
        role: 'alert',
        textContent: t(explain(error)),
      }),
    ),
);
