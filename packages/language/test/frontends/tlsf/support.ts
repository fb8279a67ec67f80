/** A whole file around the given sections of MAIN. */
export function tlsf(
  main,
  { global = '', semantics = 'Mealy', signals = 'INPUTS { a; b; r[3]; } OUTPUTS { c; g[3]; }' } = {},
) {
  const info = `INFO { TITLE: "t" DESCRIPTION: "d" SEMANTICS: ${semantics} TARGET: Mealy }`;
  return `${info}\n${global && `GLOBAL { ${global} }\n`}MAIN {\n  ${signals}\n  ${main}\n}\n`;
}

export const guarantee = (formula, definitions = '') =>
  tlsf(`GUARANTEE { ${formula}; }`, { global: `PARAMETERS { n = 3; } DEFINITIONS { ${definitions} }` });
