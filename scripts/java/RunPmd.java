import java.nio.file.Path;
import net.sourceforge.pmd.PMDConfiguration;
import net.sourceforge.pmd.PmdAnalysis;
import net.sourceforge.pmd.reporting.Report;
import net.sourceforge.pmd.reporting.RuleViolation;

/** Runs PMD on all cores. Arguments: the folder, then rules. Columns: rule, file, line, message. */
public class RunPmd {
  public static void main(String[] args) {
    Path root = Path.of(args[0]).toAbsolutePath();
    PMDConfiguration configuration = new PMDConfiguration();
    configuration.setThreads(Runtime.getRuntime().availableProcessors());
    configuration.setIgnoreIncrementalAnalysis(true);
    configuration.addInputPath(root);
    for (int i = 1; i < args.length; i++) configuration.addRuleSet("category/java/" + args[i]);
    try (PmdAnalysis analysis = PmdAnalysis.create(configuration)) {
      Report report = analysis.performAnalysisAndCollectReport();
      if (analysis.getRulesets().size() != args.length - 1) throw new IllegalArgumentException("PMD lacks one of the rules");
      for (RuleViolation violation : report.getViolations()) {
        Path file = root.relativize(Path.of(violation.getFileId().getAbsolutePath()));
        System.out.println(
            violation.getRule().getName() + "\t" + file + "\t" + violation.getBeginLine() + "\t" + violation.getDescription());
      }
      for (Report.ProcessingError error : report.getProcessingErrors()) {
        System.err.println("not analysed: " + error.getFileId().getAbsolutePath());
      }
    }
  }
}
