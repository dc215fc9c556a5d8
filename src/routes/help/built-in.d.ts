// All are made by scripts/help/plugin.ts.

declare module 'virtual:manual' {
  const pages: readonly import('./pages').HelpPage[];
  export default pages;
}

declare module 'virtual:english' {
  const texts: readonly string[];
  export default texts;
}

declare module 'virtual:build' {
  const facts: import('./pages').BuildFacts;
  export default facts;
}
