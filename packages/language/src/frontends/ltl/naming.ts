// The names that each tool accepts. We read more than any of them does.
import type { Specification } from '../../model/specification';
import { isForSpinF } from './tools';

interface Naming {
  readonly tool: string;
  /** A whole name, with its members and indices. */
  readonly pattern: RegExp;
  readonly reserved: string;
}

const C_NAME = /^[A-Za-z_][\w.@:[\]]*$/;

const PROMELA_WORDS = `active assert atomic bit bool break byte c_code c_decl c_expr c_state c_track chan d_step D_proctype do
  else empty enabled eval fi for full get_priority goto hidden if in init inline int len local ltl mtype nempty never nfull
  notrace np_ od of pc_value pid print printf printm priority proctype provided return run select set_priority short show
  skip timeout trace typedef unless unsigned xr xs _ _last _nr_pr _pid _priority STDIN`;

const NUSMV_WORDS = `MODULE DEFINE MDEFINE CONSTANTS VAR IVAR FROZENVAR INIT TRANS INVAR SPEC CTLSPEC LTLSPEC PSLSPEC COMPUTE
  NAME INVARSPEC FAIRNESS JUSTICE COMPASSION ISA ASSIGN CONSTRAINT SIMPWFF CTLWFF LTLWFF PSLWFF COMPWFF IN MIN MAX MIRROR
  PRED PREDICATES process array of boolean integer real word word1 bool signed unsigned extend resize sizeof uwconst swconst
  EX AX EF AF EG AG E F O G H X Y Z A U S V T BU EBF ABF EBG ABG case esac mod next init union in xor xnor self count abs
  max min toint floor`;

const NAMINGS: Readonly<Record<string, Naming | undefined>> = {
  spin: { tool: 'Spin', pattern: C_NAME, reserved: PROMELA_WORDS },
  smv: { tool: 'NuSMV', pattern: /^[A-Za-z_][\w$#.[\]-]*$/, reserved: NUSMV_WORDS },
  divine: { tool: 'DiVinE', pattern: C_NAME, reserved: 'O' },
  lily: { tool: 'Lily', pattern: /^[A-Za-z_]\w*$/, reserved: 'assume' },
  rv: { tool: 'Linux rv', pattern: /^[A-Z_][A-Z\d_]*$/, reserved: '' },
  spot: { tool: 'Spot', pattern: /^(?:[A-Za-z_][\w.]*|".*")$/, reserved: '' },
};

const SPIN_F: Naming = { tool: '`spin -f`', pattern: /^[a-z]\w*$/, reserved: PROMELA_WORDS };

const isReserved = ({ reserved }: Naming, name: string): boolean => reserved.split(/\s+/).includes(name);

/** The file's tool, if the word is one of its own, as `len` is Spin's. */
export function toolReserving({ dialect }: Specification, word: string): string | undefined {
  const naming = NAMINGS[dialect.name];
  return naming && isReserved(naming, word) ? naming.tool : undefined;
}

/** The file's tool, if it accepts the old name and not the new one. */
export function toolRejecting(specification: Specification, oldName: string, newName: string): string | undefined {
  const hasSpinF = specification.properties.some((property) => isForSpinF(specification, property));
  const namings = [NAMINGS[specification.dialect.name], ...(hasSpinF ? [SPIN_F] : [])];
  return namings.find(
    (naming) =>
      naming && (isReserved(naming, newName) || (naming.pattern.test(oldName) && !naming.pattern.test(newName))),
  )?.tool;
}
