import { CALLED, INERT, UNKNOWN_ROLE, type Library } from './library.js';

/** Known by their simple names, whichever library they come from. */
export const INERT_SIMPLE_NAMES = new Set(
  `CheckForNull GuardedBy NonNull Nonnull NotNull NullMarked NullUnmarked Nullable ParametersAreNonnullByDefault
  SuppressFBWarnings VisibleForTesting`.split(/\s+/),
);

/** They require `final` on a class's fields. Error Prone checks the first two, and SpotBugs the others. */
export const CHECKED_IMMUTABLE = new Set([
  'com.google.errorprone.annotations.Immutable',
  'com.google.errorprone.annotations.ThreadSafe',
  'javax.annotation.concurrent.Immutable',
  'net.jcip.annotations.Immutable',
]);

/** Static analysis and documentation. */
export const CHECKERS: Library = {
  annotations: {
    [`javax.annotation.concurrent.* javax.annotation.meta.* javax.annotation.CheckReturnValue javax.annotation.Nonnegative
      javax.annotation.Generated jakarta.annotation.Generated com.google.errorprone.annotations.* com.google.j2objc.*
      edu.umd.cs.findbugs.annotations.* net.jcip.annotations.* org.apiguardian.api.* org.checkerframework.*
      org.codehaus.mojo.animal_sniffer.* org.eclipse.jdt.annotation.* org.intellij.lang.annotations.*
      org.jetbrains.annotations.* org.jspecify.annotations.* org.kohsuke.accmod.* org.apache.yetus.audience.*`]: INERT,
    // It says that the variable is meant to change.
    'com.google.errorprone.annotations.Var com.google.errorprone.annotations.concurrent.LazyInit': CALLED,
    'com.google.errorprone.annotations.Keep': UNKNOWN_ROLE,
  },
  xml: { 'FindBugsFilter ruleset module suppressions import-control': [] },
};
