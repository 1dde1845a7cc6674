import type { Transform } from '../src/edits/index.js';
import { finalClasses } from './final-classes.js';
import { finalFields } from './final-fields.js';
import { finalLocals } from './final-locals.js';
import { finalMethods } from './final-methods.js';
import { finalParams } from './final-params.js';
import { inheritFinalParams } from './inherit-final-params.js';
import { inlinedConstants } from './inlined-constants.js';
import { mutableStatics } from './mutable-statics/index.js';
import { paramLocals } from './param-locals/index.js';
import { redundantFinal } from './redundant-final.js';
import { reflectedFinal } from './reflected-final.js';
import { removeFinal } from './remove-final.js';
import { selfAssignment } from './self-assignment.js';
import { staticAccess } from './static-access/index.js';
import { staticConstants } from './static-constants.js';
import { staticMethods } from './static-methods.js';

/** In running order. Each sees the code as those before it leave it. */
export const TRANSFORMS: readonly Transform[] = [
  mutableStatics,
  inlinedConstants,
  selfAssignment,
  staticAccess,
  paramLocals,
  inheritFinalParams,
  reflectedFinal,
  finalFields,
  staticConstants,
  staticMethods,
  finalClasses,
  finalMethods,
  redundantFinal,
  finalParams,
  finalLocals,
  removeFinal,
];

export const DEFAULT_TRANSFORMS: readonly Transform[] = [staticAccess, paramLocals, finalFields, redundantFinal];

/** Pairs that undo each other. */
export const OPPOSITES: readonly (readonly [Transform, Transform])[] = [
  [removeFinal, finalParams],
  [removeFinal, finalLocals],
  [removeFinal, inheritFinalParams],
];
