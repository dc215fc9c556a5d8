const notebook = tactus.service('notebooks');

/** As #rrggbb, from the names and codes in the settings. */
function colours() {
  const palette = notebook.palette();
  const listed = tactus
    .settings()
    .colours.toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);
  if (listed.length === 0) return palette.map(({ color }) => color);
  return listed.map((word) => palette.find(({ name }) => name === word)?.color ?? word);
}

tactus.command('next', () => {
  const all = colours();
  notebook.setTool({ color: all[(all.indexOf(notebook.tool().color) + 1) % all.length] });
});
