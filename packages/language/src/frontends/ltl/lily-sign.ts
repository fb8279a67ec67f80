const BIT_VALUE = /[^=<>!]=[ \t]*[01](?![\d.])/g;
const ARROW = /<?[-=]{1,2}>|<>/g;
const GROUP_ORDER = /^[ \t]*group_order\b.*/gm;

/** An operand ends a line, and the next line does not go on with an operator. */
const UNENDED_STATEMENT = /[\w)](?<!\b(?:[FGXUWRMV]+|assume))[ \t]*[\r\n]\s*(?![UWRMV]\b)[\w(!]/;

/** Lily has no keyword of its own: every statement ends in `;`, and every comparison is `=0` or `=1`. */
export function looksLikeLily(code: string): boolean {
  if (code.includes('[spec_unit')) return true;
  if (!code.trimEnd().endsWith(';')) return false;
  const formulas = code.replace(GROUP_ORDER, '');
  const withoutValues = formulas.replace(BIT_VALUE, '_');
  return (
    withoutValues !== formulas && !/[=<>]/.test(withoutValues.replace(ARROW, '')) && !UNENDED_STATEMENT.test(formulas)
  );
}
