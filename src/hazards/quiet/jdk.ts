// What the JDK is known to do without anyone being able to tell. Whatever is not listed here is not quiet.

/** What each argument must be for a call not to throw or to run other code. */
export type Demand = 'any' | 'present' | 'size' | 'number' | 'text' | 'value' | 'list';

interface QuietCalls {
  owners: RegExp;
  methods: RegExp;
  takes: Demand;
}

const COLLECTIONS =
  /^java\.util\.(concurrent\.)?(ArrayList|LinkedList|ArrayDeque|Vector|Stack|(Linked|Weak|Identity|Concurrent)?HashMap|(Linked)?HashSet|Hashtable|Properties|BitSet|CopyOnWriteArray(List|Set)|ConcurrentLinked(Queue|Deque))$/;
const CONSTRUCTOR = /^<init>$/;

const calls = (owners: RegExp, methods: RegExp, takes: Demand): QuietCalls => ({ owners, methods, takes });

/** Constructors and static methods. None of them returns null. */
export const QUIET_CALLS: readonly QuietCalls[] = [
  calls(/^java\.lang\.(Object|Record|Number|ThreadLocal|StringBuilder|StringBuffer)$/, CONSTRUCTOR, 'size'),
  calls(/^java\.lang\.(String|StringBuilder|StringBuffer)$/, CONSTRUCTOR, 'text'),
  calls(
    /^java\.lang\.(Boolean|Character|Byte|Short|Integer|Long|Float|Double|String)$/,
    /^(valueOf|<init>)$/,
    'number',
  ),
  calls(/^java\.lang\.(Strict)?Math$/, /^(abs|min|max|pow|sqrt|exp|log|log10|floor|ceil|round|sin|cos|tan)$/, 'number'),
  calls(/^java\.lang\.ThreadLocal$/, /^withInitial$/, 'present'),
  calls(/^java\.math\.Big(Integer|Decimal)$/, /^valueOf$/, 'size'),
  calls(/^java\.time\.Duration$/, /^of(Nanos|Millis|Seconds|Minutes|Hours|Days)$/, 'size'),
  calls(COLLECTIONS, CONSTRUCTOR, 'size'),
  calls(COLLECTIONS, CONSTRUCTOR, 'list'),
  calls(/^java\.util\.(TreeMap|TreeSet|Random)$/, CONSTRUCTOR, 'size'),
  calls(/^java\.util\.Collections$/, /^(empty(List|Set|Map)|singleton(List|Map)?)$/, 'any'),
  calls(/^java\.util\.Collections$/, /^(unmodifiable|synchronized)(List|Set|Map)$/, 'present'),
  calls(/^java\.util\.(List|Optional|Arrays)$/, /^(of|empty|asList)$/, 'value'),
  calls(/^java\.util\.concurrent\.atomic\.(Atomic(Boolean|Integer|Long|Reference)|LongAdder)$/, CONSTRUCTOR, 'any'),
  calls(/^java\.util\.concurrent\.locks\.Reentrant(ReadWrite)?Lock$/, CONSTRUCTOR, 'any'),
];

/** These do nothing either, but what they give depends on when they are called. */
export const READING_CALLS: readonly QuietCalls[] = [
  calls(/^java\.lang\.Thread$/, /^currentThread$/, 'size'),
  calls(/^java\.lang\.Runtime$/, /^getRuntime$/, 'size'),
  calls(/^java\.util\.(Locale|TimeZone)$/, /^getDefault$/, 'size'),
  calls(/^java\.util\.(Calendar|GregorianCalendar|Date)$/, /^(getInstance|<init>)$/, 'size'),
  calls(/^java\.text\.(Date|Number)Format$/, /^get(Date|Time|DateTime|Number)?Instance$/, 'text'),
  calls(/^java\.time\.(Instant|Local(Date|Time|DateTime)|(Zoned|Offset)DateTime)$/, /^now$/, 'size'),
];

/** Methods that fill a collection, which is quiet while nobody else can see it. */
export const FILLING_CALLS = calls(COLLECTIONS, /^(add|put)$/, 'value');

/** Packages whose classes do nothing that a program can see when they are initialized. */
export const QUIET_PACKAGES =
  /^java\.(lang|math|text|time(\.\w+)?|nio\.charset|util(\.(concurrent(\.\w+)?|function|regex))?)$/;

/** Asking these for a logger is the one thing outside the JDK that counts as quiet. */
export const LOGGER_FACTORIES: ReadonlySet<string> = new Set([
  'java.lang.System',
  'java.util.logging.Logger',
  'org.apache.commons.logging.LogFactory',
  'org.apache.juli.logging.LogFactory',
  'org.apache.log4j.LogManager',
  'org.apache.log4j.Logger',
  'org.apache.logging.log4j.LogManager',
  'org.jboss.logging.Logger',
  'org.slf4j.LoggerFactory',
]);
