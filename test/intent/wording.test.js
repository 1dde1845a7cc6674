import { clausesOf, makesClaim } from '../../dist/src/hazards/intent/wording.js';

const FIELD = ['not-final', 'written-from-outside', 'not-inlined'];

function check(title, claims, said, notSaid) {
  const says = (comment) => claims.some((claim) => makesClaim(clausesOf(comment), claim));
  const lines = (text) => text.trim().split(/\n\s*/);
  describe(title, () => {
    test('is recognized', () => expect(lines(said).filter((line) => !says(line))).toEqual([]));
    test('is not read into other words', () => expect(lines(notSaid).filter(says)).toEqual([]));
  });
}

check(
  'a refusal of final',
  FIELD,
  `not final
   NON-FINAL for the console
   nonfinal
   Deliberately not {@code final}.
   <b>Not</b> <code>final</code>, see the manual
   Don't make this field final!
   dont mark as final
   This can't be final because of the loader
   Cannot be declared 'final'
   Must never be made static final
   Please do not add the final modifier
   no final here
   neither private nor final
   not private or final so that the loader sees it
   No longer final
   Do not let the IDE turn this final
   final omitted on purpose
   The final keyword was deliberately left out
   final removed for the old compiler
   Making this final breaks the loader
   final would break hot reload
   If this were final, old plugins would fail
   Should be final, but the loader sets it
   Left without final on purpose
   Avoid final here
   This is a non-final field
   Intentionally not a final
   Do not finalize this field
   Logically final, but set in readObject`,
  `the final result
   TODO make final
   TODO: this could be final
   FIXME why is this not final?
   Not the final result
   The non-final states of the automaton
   True if the class is not final
   Never null after the final pass
   Not thread-safe, so keep it final
   No more than the final size
   Holds no data until final cleanup
   Finally, the count
   not finalized yet
   refers to one of the static final ints above
   Unfortunately Boolean is a final class
   private final int old = 3;`,
);

check(
  'a writer outside the class',
  FIELD,
  `Script Console modifiable
   Replaced in tests
   overridden by unit tests
   Set via reflection
   set reflectively
   Tests swap this out.
   the test suite overwrites it
   Tests replace the clock
   so that tests can replace it
   Not private so tests may reset it
   Not thread-safe, swapped by the debugger
   Can be changed at runtime from the Groovy console
   may be toggled from a debugger
   Flip this in the debugger to trace
   Change with a debugger
   Injected by the framework
   written from native code
   Assigned by JNI
   Mocked in FooTest
   FooTest sets this
   Mutable for testing
   Intentionally mutable
   Must stay writable
   Kept assignable on purpose
   Test seam
   A hook for tests
   script-console editable
   Set by the VM
   mutable
   Allows tests to inject a fake
   Hot-swapped by the agent
   Tunable via JMX
   We use reflection to change this
   Operators patch this through the script console
   Can be overridden at runtime
   Modified externally`,
  `The set of tests to run
   A set used in tests
   Visible for testing
   Never changed by tests
   Tests must not replace it
   is not set by reflection
   The test set
   Read by reflection
   The script writer
   Set in the constructor
   A mutable list of names
   Immutable for safety
   Test sequence for patterns
   The number of changes in the script
   Should be replaced by a map`,
);

check(
  'a refusal to be inlined',
  FIELD,
  `must not be inlined
   Prevents javac from inlining it
   to avoid constant folding
   so the compiler won't inline it
   Not a compile-time constant
   Don't turn this into a constant
   javac would inline the value
   Keeps the JIT from optimizing it away
   defeat constant propagation`,
  `No inline styles
   Inlined for speed
   Constants
   The index in the constant pool
   not in constant time`,
);

check(
  'an invitation to subclasses',
  ['not-final', 'open'],
  `Not final so that it can be mocked
   Open for extension
   left open for tests
   Designed to be subclassed
   Subclasses may override this method.
   Subclasses can extend it
   Override this to add columns
   Overridden in tests
   mocked by Mockito
   Tests subclass this
   Can be overridden
   Spring proxies this class
   Extension point
   Hook for subclasses
   Overridable`,
  `Not meant to be subclassed
   This class cannot be extended
   Must not be overridden
   Subclasses should not override this
   Do not override this
   A private constructor to prevent subclassing
   Not designed for extension
   Opens the file
   Returns the file extension
   Extends the buffer`,
);

check(
  'a refusal of static',
  ['not-static'],
  `not static on purpose
   Non-static so that each gets its own
   Do not make this static
   Deliberately an instance method
   Kept per instance
   static would break the template engine`,
  `TODO make static
   not the static type
   Serves static content
   No static resources are cached
   Instance fields`,
);
