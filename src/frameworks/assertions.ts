import { HARMLESS, READS, type Library } from './library.js';

/** They compare with `equals`, apart from a few that compare field by field. */
export const ASSERTIONS: Library = {
  calls: {
    'org.assertj.* org.hamcrest.* com.google.common.truth.*': {
      [`isInstanceOf isNotInstanceOf isExactlyInstanceOf isInstanceOfAny isInstanceOfSatisfying hasCauseInstanceOf
        hasRootCauseInstanceOf hasOnlyElementsOfType withCauseInstanceOf isAssignableTo isEqualTo contains containsExactly`]:
        HARMLESS,
      'isEqualToComparingFieldByField usingRecursiveComparison': READS,
      '*': HARMLESS,
    },
  },
};
