import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.openrewrite.ExecutionContext;
import org.openrewrite.InMemoryExecutionContext;
import org.openrewrite.Recipe;
import org.openrewrite.Result;
import org.openrewrite.SourceFile;
import org.openrewrite.config.CompositeRecipe;
import org.openrewrite.internal.InMemoryLargeSourceSet;
import org.openrewrite.java.JavaParser;
import org.openrewrite.tree.ParseError;

/** Prints the patch that OpenRewrite makes, with no build tool around it. Arguments: the folder, then recipe classes. */
public class RunOpenRewrite {
  public static void main(String[] args) throws Exception {
    Path root = Path.of(args[0]).toAbsolutePath();
    List<Recipe> recipes = new ArrayList<>();
    for (int i = 1; i < args.length; i++) recipes.add((Recipe) Class.forName(args[i]).getConstructor().newInstance());
    List<Path> files;
    try (Stream<Path> paths = Files.walk(root)) {
      files = paths.filter(path -> path.toString().endsWith(".java")).sorted().toList();
    }
    ExecutionContext context = new InMemoryExecutionContext(Throwable::printStackTrace);
    List<SourceFile> sources = JavaParser.fromJavaVersion().build().parse(files, root, context).toList();
    for (SourceFile source : sources) {
      if (source instanceof ParseError) System.err.println("not analysed: " + source.getSourcePath());
    }
    var changes = new CompositeRecipe(recipes).run(new InMemoryLargeSourceSet(sources), context).getChangeset();
    for (Result result : changes.getAllResults()) System.out.print(result.diff());
  }
}
