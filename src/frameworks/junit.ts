import { HARMLESS, INERT, RUN, UNKNOWN_CONDUCT, type Library } from './library.js';

/** A runner calls constructors and methods. It sets only fields that have an annotation of their own. */
export const JUNIT: Library = {
  annotations: {
    [`org.junit.Ignore org.junit.jupiter.api.Disabled org.junit.jupiter.api.DisplayName org.junit.jupiter.api.Nested
      org.junit.jupiter.api.Tag org.junit.jupiter.api.TestInstance`]: INERT,
    // Names that are spelled out are known under any imports on demand.
    [`org.junit.* org.junit.Test org.junit.Before org.junit.After org.junit.jupiter.api.Test org.junit.jupiter.api.BeforeEach
      org.junit.jupiter.api.AfterEach`]: RUN,
  },
  calls: {
    'org.junit.* junit.*': {
      'assertEquals assertNotEquals assertSame assertNotSame assertNull assertNotNull assertThrows assertInstanceOf assertArrayEquals assertIterableEquals *':
        HARMLESS,
    },
    'org.junit.platform.commons.*': { '*': UNKNOWN_CONDUCT },
  },
};
