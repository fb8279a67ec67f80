// The names that each tool accepts.
import type { Naming } from '../../model/dialect';

const C_NAME = /^[A-Za-z_][\w.@:[\]]*$/;

const PROMELA_WORDS =
  `active assert atomic bit bool break byte c_code c_decl c_expr c_state c_track chan d_step D_proctype do
  else empty enabled eval fi for full get_priority goto hidden if in init inline int len local ltl mtype nempty never nfull
  notrace np_ od of pc_value pid print printf printm priority proctype provided return run select set_priority short show
  skip timeout trace typedef unless unsigned xr xs _ _last _nr_pr _pid _priority STDIN`.split(/\s+/);

const NUSMV_WORDS =
  `MODULE DEFINE MDEFINE CONSTANTS VAR IVAR FROZENVAR INIT TRANS INVAR SPEC CTLSPEC LTLSPEC PSLSPEC COMPUTE
  NAME INVARSPEC FAIRNESS JUSTICE COMPASSION ISA ASSIGN CONSTRAINT SIMPWFF CTLWFF LTLWFF PSLWFF COMPWFF IN MIN MAX MIRROR
  PRED PREDICATES process array of boolean integer real word word1 bool signed unsigned extend resize sizeof uwconst swconst
  EX AX EF AF EG AG E F O G H X Y Z A U S V T BU EBF ABF EBG ABG case esac mod next init union in xor xnor self count abs
  max min toint floor`.split(/\s+/);

export const SPIN_NAMING: Naming = { pattern: C_NAME, reserved: PROMELA_WORDS };
export const SPIN_F_NAMING: Naming = { pattern: /^[a-z]\w*$/, reserved: PROMELA_WORDS };
export const NUSMV_NAMING: Naming = { pattern: /^[A-Za-z_][\w$#.[\]-]*$/, reserved: NUSMV_WORDS };
export const DIVINE_NAMING: Naming = { pattern: C_NAME, reserved: ['O'] };
