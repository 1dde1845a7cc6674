import com.puppycrawl.tools.checkstyle.AbstractAutomaticBean.OutputStreamOptions;
import com.puppycrawl.tools.checkstyle.Checker;
import com.puppycrawl.tools.checkstyle.DefaultConfiguration;
import com.puppycrawl.tools.checkstyle.DefaultLogger;
import com.puppycrawl.tools.checkstyle.api.AuditEvent;
import java.io.File;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Runs Checkstyle on all cores. Its command line uses one, so each core gets a checker and a share of the files.
 * Arguments: the folder, then checks. Columns: check, file, line.
 */
public class RunCheckstyle {
  public static void main(String[] args) throws Exception {
    List<String> checks = List.of(args).subList(1, args.length);
    List<File> files;
    try (Stream<Path> paths = Files.walk(Path.of(args[0]))) {
      files = paths.filter(path -> path.toString().endsWith(".java")).sorted().map(Path::toFile).toList();
    }
    int cores = Runtime.getRuntime().availableProcessors();
    List<Callable<Integer>> jobs = new ArrayList<>();
    for (int core = 0; core < cores; core++) {
      List<File> share = IntStream.iterate(core, i -> i < files.size(), i -> i + cores).mapToObj(files::get).toList();
      Checker checker = checkerFor(checks);
      jobs.add(() -> checker.process(share));
    }
    var pool = Executors.newFixedThreadPool(cores);
    try {
      for (var job : pool.invokeAll(jobs)) job.get();
    } finally {
      pool.shutdown();
    }
  }

  private static Checker checkerFor(List<String> checks) throws Exception {
    DefaultConfiguration walker = new DefaultConfiguration("TreeWalker");
    for (String check : checks) walker.addChild(new DefaultConfiguration(check));
    DefaultConfiguration root = new DefaultConfiguration("Checker");
    root.addProperty("haltOnException", "false");
    root.addChild(walker);
    Checker checker = new Checker();
    checker.setModuleClassLoader(Checker.class.getClassLoader());
    checker.configure(root);
    checker.addListener(new DefaultLogger(OutputStream.nullOutputStream(), OutputStreamOptions.NONE) {
      @Override
      public void addError(AuditEvent event) {
        if (event.getSourceName().equals(Checker.class.getName())) System.err.println("not analysed: " + event.getFileName());
        else System.out.println(event.getSourceName() + "\t" + event.getFileName() + "\t" + event.getLine());
      }
    });
    return checker;
  }
}
