import { scalesOf, type Scale } from '#core/formats/scales';
import { busesOf } from '../frontends/tlsf/buses';
import type { Specification } from '../model/specification';
import { signatureOfAtoms } from './signature';

/** What turns these atoms of a file back into values. */
export const scalesIn = (specification: Specification, atoms: readonly string[]): Scale[] => [
  ...scalesOf(signatureOfAtoms(specification, atoms), atoms),
  ...busesOf(specification),
];
