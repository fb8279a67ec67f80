// The package's own wrapper runs each search on a further thread. We call its module directly.
declare module 'z3-solver/build/z3-built.js' {
  // eslint-disable-next-line @typescript-eslint/consistent-type-imports
  const instantiate: import('./z3').LoadZ3;
  export default instantiate;
}
