/** The annotations and superclasses that make a class a benchmark, or the holder of its inputs, by package. */
export const BENCHMARK_MARKS: Readonly<Record<string, readonly string[]>> = {
  'org.openjdk.jmh': ['annotations.Benchmark', 'annotations.GenerateMicroBenchmark', 'annotations.State'],
  // Caliper also runs any method whose name begins with `time`, so its other annotations count.
  'com.google.caliper': [
    'Benchmark',
    'BeforeExperiment',
    'Param',
    'SimpleBenchmark',
    'api.Benchmark',
    'api.Macrobenchmark',
    'api.VmOptions',
  ],
};
