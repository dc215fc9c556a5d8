const storage = tactus.service('storage');
const notices = tactus.service('notices');
const say = (en, de) => (tactus.language() === 'de' ? de : en);

let streak = 0;

function show() {
  tactus.panel('count', [
    { type: 'value', text: say('In a row', 'In Folge'), value: streak },
    { type: 'value', text: say('Best', 'Rekord'), value: storage.get() ?? 0 },
    { type: 'progress', text: say('Goal', 'Ziel'), value: streak / tactus.settings().goal },
    { type: 'button', text: say('Start over', 'Von vorn'), command: 'reset' },
  ]);
}

tactus.on('start', show);
tactus.on('settings', show);

tactus.on('study.answer', ({ grade }) => {
  streak = grade === 1 ? 0 : streak + 1;
  if (streak > storage.get()) storage.set(streak);
  if (streak === tactus.settings().goal) notices.show(say(`${streak} in a row!`, `${streak} in Folge!`));
  show();
});

tactus.command('reset', () => {
  streak = 0;
  storage.set(0);
  show();
});
