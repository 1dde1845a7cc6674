import type { Place } from '../../../semantics/index.js';

/** Code that is shown to set an instance field by reflection. */
export interface Writer {
  name: string;
  place: Place;
  /** It passes over the field for as long as that is final. */
  skipsFinal?: boolean;
}
