import { scalesOf, type Scale } from '#core/formats/scales';
import type { Specification } from '../model/specification';
import { signatureOfAtoms } from './signature';

export const busesOf = ({ frontend }: Specification): Scale[] => frontend.buses?.() ?? [];

/** What turns these atoms of a file back into values. */
export const scalesIn = (specification: Specification, atoms: readonly string[]): Scale[] => [
  ...scalesOf(signatureOfAtoms(specification, atoms), atoms),
  ...busesOf(specification),
];
