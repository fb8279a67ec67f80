// The operators of Spin's `ltl` blocks, each as a whole token.

export const TEMPORAL = /^(?:\[\]|<>|[XUVW]|always|eventually|next|(?:strong|weak)?until|release)$/;
export const CONNECTIVE = /^(?:&&|\|\||\/\\|\\\/|<?->|implies|equivalent)$/;
export const RELATION = /^(?:[=!<>]=|[<>])$/;
