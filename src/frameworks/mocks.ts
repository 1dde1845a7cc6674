import { HARMLESS, MANAGES, MOCKED, PROXIES, READS, SETS_BY_NAME, WALKS, type Library } from './library.js';

/** Mockito, EasyMock and jMock. */
export const MOCKS: Library = {
  annotations: {
    'org.mockito.* org.easymock.* org.jmock.*': MOCKED,
    'org.mockito.InjectMocks org.easymock.TestSubject': { onOwner: [], onTypes: ['injects'] },
  },
  calls: {
    'org.mockito.* org.easymock.* org.jmock.*': {
      'mock createMock createNiceMock createStrictMock niceMock strictMock partialMockBuilder createMockBuilder':
        PROXIES,
      // A spy gets a copy of each field.
      spy: { onClass: ['subclasses'], onObject: ['subclasses', 'reads'] },
      'thenThrow thenReturn': HARMLESS,
      refEq: READS,
      '*': MANAGES,
    },
    'org.mockito.internal.*': { 'setInternalState setField': SETS_BY_NAME, '*': WALKS },
  },
};

/** With one of these answers, Mockito also mocks what a mock's methods return. */
export const DEEP_ANSWERS: readonly string[] = ['RETURNS_DEEP_STUBS', 'RETURNS_MOCKS', 'RETURNS_SMART_NULLS'];
