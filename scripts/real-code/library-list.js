const JUNIT = 'org.junit.platform:junit-platform-console-standalone:1.14.5';

/**
 * Libraries that publish their tests. `release` is the Java level they are compiled at. `tests` and `leftOut` are
 * patterns for class names; `notCompiled` is one for the paths of test sources.
 */
export const LIBRARIES = {
  collections: {
    coordinate: 'commons-collections:commons-collections:3.2.2',
    // Its `remove(key, value)` methods clash with the one that Map gained in Java 8.
    release: 7,
    encoding: 'ISO-8859-1',
    testLibraries: [JUNIT],
    tests: '.*\\.Test[^.$]*',
    // Suites that would run the other classes again.
    leftOut: '.*\\.TestAll(Packages)?',
  },
  lang: {
    coordinate: 'org.apache.commons:commons-lang3:3.12.0',
    release: 8,
    testLibraries: [
      JUNIT,
      'org.junit-pioneer:junit-pioneer:1.9.1',
      'org.easymock:easymock:5.6.0',
      'org.objenesis:objenesis:3.4',
      'net.bytebuddy:byte-buddy:1.17.5',
      'org.ow2.asm:asm:9.8',
      'org.hamcrest:hamcrest:2.2',
      'com.google.code.findbugs:jsr305:3.0.2',
    ],
    tests: '.*Test',
    // These sleep, or go through every locale and time zone, for minutes.
    leftOut:
      '.*(FastDateParser|FastDateFormat_Parser|StopWatch|LockingVisitors|Locks|CircuitBreaker|DurationFormatUtils).*',
    notCompiled: /Benchmark|HashSetvBitSetTest|jmh_generated/,
    jvmOptions: ['java.lang', 'java.lang.reflect', 'java.util'].map(
      (name) => `--add-opens=java.base/${name}=ALL-UNNAMED`,
    ),
  },
  codec: {
    coordinate: 'commons-codec:commons-codec:1.15',
    release: 8,
    testLibraries: [JUNIT, 'org.apache.commons:commons-lang3:3.12.0'],
    tests: '.*Test',
    leftOut: '.*(AbstractTest|PerformanceTest)',
  },
};
