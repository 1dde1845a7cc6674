/** One way in which code hands a whole class to a framework. */
export interface Handover {
  /** A file that does so has one of these in its text. */
  fragments: readonly string[];
  /** The class is that of an argument, a `Class` or a type token. */
  calls: readonly string[];
  /**
   * For a framework whose objects can be got from another file or a superclass, with no fragment to show it: those of
   * its calls that count even where they do not resolve.
   */
  telltaleCalls?: readonly string[];
  /** The class is that of the annotated variable. */
  annotations: readonly string[];
  /** Whether the classes of its fields are reached too. */
  isDeep: boolean;
  /** Whether a call with no arguments takes the class from its target: `Service service = mock();`. */
  infersClass?: true;
  /** Whether it leaves the fields alone where it can call a constructor that has parameters, as Mockito does. */
  prefersConstructor?: true;
}

export const MAPPERS: Handover = {
  fragments: [
    '.jackson.',
    '.gson.',
    'snakeyaml',
    'xml.bind.',
    'json.bind.',
    'fastjson',
    'xstream',
    '.moshi.',
    'springframework.web',
    'RestTemplate',
    'WebTestClient',
  ],
  calls: `readValue readValues readerFor readerForListOf readerForUpdating forType convertValue updateValue treeToValue
    constructType constructCollectionType constructParametricType fromJson toJson toJsonTree getAdapter adapter loadAs
    unmarshal parseObject parseArray processAnnotations getForObject getForEntity postForObject postForEntity exchange
    bodyToMono bodyToFlux TypeReference TypeToken ParameterizedTypeReference`.split(/\s+/),
  telltaleCalls: ['readValue', 'readerFor', 'convertValue', 'treeToValue', 'fromJson'],
  annotations: ['RequestBody', 'ModelAttribute'],
  isDeep: true,
};

export const FIELD_WALKERS: Handover = {
  fragments: ['getDeclaredField', 'FieldUtils', 'doWithFields'],
  calls: ['getDeclaredFields', 'getDeclaredField', 'getAllFields', 'getAllFieldsList', 'doWithFields'],
  annotations: [],
  isDeep: false,
};

export const PUBLIC_FIELD_WALKERS: Handover = {
  fragments: ['getField'],
  calls: ['getFields', 'getField'],
  annotations: [],
  isDeep: false,
};

export const FIELD_READERS: Handover = {
  fragments: [
    'ReflectionToStringBuilder',
    'reflectionToString',
    'reflectionEquals',
    'reflectionHashCode',
    'reflectionCompare',
  ],
  calls: `ReflectionToStringBuilder toString toStringExclude reflectionToString reflectionEquals reflectionAppend
    reflectionHashCode reflectionCompare`.split(/\s+/),
  annotations: [],
  isDeep: true,
};

export const MODIFIER_READERS: Handover = {
  fragments: ['getModifiers'],
  calls: ['getModifiers'],
  annotations: [],
  isDeep: false,
};

export const INJECTORS: Handover = {
  fragments: ['@InjectMocks', '.InjectMocks', '@TestSubject'],
  calls: [],
  annotations: ['InjectMocks', 'TestSubject'],
  isDeep: false,
  prefersConstructor: true,
};

export const MOCKERS: Handover = {
  fragments: ['mockito', 'easymock', 'jmock', 'cglib', 'bytebuddy', 'javassist', 'ProxyFactory'],
  calls: [
    'mock',
    'spy',
    'createMock',
    'createNiceMock',
    'createStrictMock',
    'niceMock',
    'setSuperclass',
    'subclass',
    'setTarget',
    'ProxyFactory',
    'create',
  ],
  telltaleCalls: ['mock', 'spy', 'createMock', 'createNiceMock', 'createStrictMock', 'niceMock'],
  annotations: ['Mock', 'Spy', 'MockBean', 'SpyBean', 'MockitoBean', 'MockitoSpyBean'],
  isDeep: false,
  infersClass: true,
};
