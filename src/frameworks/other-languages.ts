// What the other languages and their test libraries bring with them.

import { HARMLESS, PROXIES, STORES_OUT_OF_SIGHT, type Conduct } from './library.js';

function set(words: string): ReadonlySet<string> {
  return new Set(words.trim().split(/\s+/));
}

/** The languages' own libraries, and assertions. */
export const STANDARD_PACKAGES =
  /^(java|kotlin|kotlinx\.coroutines|scala|groovy\.(transform|lang|util|test)|spock\.lang|io\.kotest|org\.scalatest)\./;
export const MOCK_PACKAGES = /^(io\.mockk|com\.nhaarman|org\.scalamock|org\.spockframework\.spring|spock\.mock)\./;

/** Annotations that need no import, and tell only the compiler something. */
export const COMPILER_ANNOTATIONS =
  /^(Override|Deprecated|Suppress\w*|SafeVarargs|FunctionalInterface|Jvm\w+|Throws|Volatile|Transient|Synchronized|OptIn|PublishedApi|Target|Retention|Grab\w*|deprecated|inline|tailrec|throws|transient|unchecked|volatile)$/;

/** Types that need no import. */
export const STANDARD_TYPES =
  /^(Any|Object|String\w*|(Mutable|Array|Linked|Hash|LinkedHash|Tree|Sorted)?(List|Set|Map|Collection|Iterable|Iterator|Deque)|Array|Seq|Sequence|Vector|Option|Some|Optional|Either|Left|Right|Pair|Triple|Result|Comparable|Comparator|Ordered|Ordering|Closure|Function\d*|Lazy|ThreadLocal|System|Objects|Arrays|Collections|\w*Exception)$/;

const STANDARD_FUNCTIONS = set(`
  printf format append require requireNotNull check checkNotNull error TODO to let also apply run with use
  takeIf takeUnless lazy equals compareTo synchronized
  add addAll addFirst addLast put putAll putIfAbsent push pop offer poll peek remove removeAt contains containsKey indexOf
  plus minus next first firstOrNull last lastOrNull single singleOrNull head elementAt getValue getOrNull getOrElse getOrPut
  getOrDefault orElse orElseThrow find findAll filter filterNot filterNotNull map mapNotNull flatMap collect
  each forEach fold reduce sort sorted sortedBy sortedWith reversed distinct take drop groupBy associateBy minBy maxBy copy
  toList toSet toMap toMutableList toTypedArray orEmpty`);
const COLLECTION_BUILDERS =
  /^((mutable|array|linked|hash|sorted)?(list|set|map|array|sequence)Of(NotNull|Nulls)?|empty|(empty|build)(List|Set|Map|Array|Sequence))$/i;
/** They test a type or print an object. */
const CHECKS =
  /^(assert|should)([A-Z]|$)|^(thrown|notThrown|intercept|filterIsInstance|[ia]sInstanceOf|print|println)$/;
const MOCK_MAKERS = set('mock spy stub mockk spyk Mock Stub Spy GroovyMock GroovyStub GroovySpy');

export function isStandardFunction(name: string): boolean {
  return STANDARD_FUNCTIONS.has(name);
}

/** What a function of this name does, where nothing shows whose it is. */
export function usualConduct(name: string): Conduct | undefined {
  if (MOCK_MAKERS.has(name)) return PROXIES;
  if (CHECKS.test(name)) return HARMLESS;
  return STANDARD_FUNCTIONS.has(name) || COLLECTION_BUILDERS.test(name) ? STORES_OUT_OF_SIGHT : undefined;
}

/** A build can add imports that no file shows. These are what such annotations most likely are. */
export const USUAL_ANNOTATIONS: readonly string[] = [
  ...['Component', 'Service', 'Repository'].map((name) => `org.springframework.stereotype.${name}`),
  ...['Test', 'Before', 'After', 'Ignore'].map((name) => `org.junit.${name}`),
  'org.springframework.beans.factory.annotation.Autowired',
  'javax.inject.Inject',
];

/** What may be asked of a class object without reaching its members. */
export const ABOUT_CLASS =
  /^(get)?(simpleName|classLoader|package(Name)?|resource(AsStream)?|protectionDomain|isInstance|isAssignableFrom|cast)$/i;
export const NAME_OF_CLASS = /^(get)?(name|canonicalName|qualifiedName)$/i;
