import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Set;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.ClassNameFilter;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/**
 * Runs JUnit 3, 4 and 5 tests. Arguments: the class folder, patterns for the classes to run and to leave out, and the
 * file to write. Columns: outcome, top-level test class, the test's identifier.
 */
public class RunTests {
  public static void main(String[] args) throws Exception {
    var request = LauncherDiscoveryRequestBuilder.request()
        .selectors(DiscoverySelectors.selectClasspathRoots(Set.of(Path.of(args[0]))))
        .filters(ClassNameFilter.includeClassNamePatterns(args[1]), ClassNameFilter.excludeClassNamePatterns(args[2]))
        .build();
    try (PrintWriter results = new PrintWriter(args[3])) {
      LauncherFactory.create().execute(request, new TestExecutionListener() {
        @Override
        public void executionFinished(TestIdentifier test, TestExecutionResult result) {
          var segments = test.getUniqueIdObject().getSegments();
          boolean isFailedContainer = result.getThrowable().isPresent();
          if (!test.isTest() && !isFailedContainer) return;
          String outcome = result.getStatus() + result.getThrowable().map(cause -> " " + cause.getClass().getName()).orElse("");
          String testClass = segments.get(Math.min(1, segments.size() - 1)).getValue();
          results.println(outcome + "\t" + testClass + "\t" + test.getUniqueId().replaceAll("\\s", " "));
        }
      });
    }
    // Some tests leave threads running.
    System.exit(0);
  }
}
