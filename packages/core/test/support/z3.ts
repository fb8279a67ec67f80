import instantiate from 'z3-solver/build/z3-built.js';
import { Budget } from '#core/budget';
import { Z3 } from '#language/jobs/z3';

const z3 = new Z3(instantiate);

/** Runs `work` on a fresh table that has the solver, as a job would. */
export const withSolver = (work, budget = new Budget()) => z3.run(budget, work);
