import type { Transform } from '../src/edits/index.js';
import type { Prospects } from '../src/semantics/index.js';
import { finalFields } from './final-fields.js';
import { finalLocals } from './final-locals.js';
import { staticAccess } from './static-access/index.js';
import { staticConstants } from './static-constants.js';

/** The ways in which these transforms can make an expression constant. */
export function prospectsOf(transforms: readonly Transform[]): Prospects {
  return {
    finalFields: transforms.includes(finalFields),
    finalLocals: transforms.includes(finalLocals),
    staticFieldsByClass: transforms.includes(staticAccess),
    instanceConstantsByClass: transforms.includes(staticConstants),
  };
}
