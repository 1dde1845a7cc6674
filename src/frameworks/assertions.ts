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

/** AssertJ's methods that take the names of instance fields, or paths of them. */
export const INSTANCE_FIELD_READERS: readonly string[] = `extracting flatExtracting extractProperty byName filteredOn
  filteredOnNull hasFieldOrProperty hasFieldOrPropertyWithValue hasOnlyFields comparingOnlyFields
  isEqualToComparingOnlyGivenFields usingElementComparatorOnFields usingRecursiveFieldByFieldElementComparatorOnFields`.split(
  /\s+/,
);
