import { RUN, HARMLESS, INERT, type Library } from './library.js';

/** A runner calls constructors and methods. It sets only fields that have an annotation of their own. */
export const JUNIT: Library = {
  annotations: {
    [`org.junit.Ignore org.junit.jupiter.api.Disabled org.junit.jupiter.api.DisplayName org.junit.jupiter.api.Nested
      org.junit.jupiter.api.Tag org.junit.jupiter.api.TestInstance`]: INERT,
    'org.junit.*': RUN,
  },
  calls: {
    'org.junit.* junit.*': {
      'assertEquals assertNotEquals assertSame assertNotSame assertNull assertNotNull assertThrows *': HARMLESS,
    },
  },
};
