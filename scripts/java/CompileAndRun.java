import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/**
 * Compiles each folder given and runs its app.Main, all in one JVM because starting one costs more than the work.
 * Leaves errors.txt in a folder that does not compile, and output.txt in the others.
 */
public class CompileAndRun {
  public static void main(String[] folders) throws Exception {
    for (String name : folders) {
      Path folder = Path.of(name);
      Path classes = Files.createDirectory(folder.resolve("classes"));
      if (compile(folder, classes)) run(classes, folder.resolve("output.txt"));
    }
    System.exit(0);
  }

  private static boolean compile(Path folder, Path classes) throws Exception {
    List<String> arguments = new ArrayList<>(List.of("-proc:full", "-nowarn", "-d", classes.toString()));
    try (Stream<Path> paths = Files.walk(folder)) {
      paths.map(Path::toString).filter(path -> path.endsWith(".java")).forEach(arguments::add);
    }
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status = ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new));
    if (status != 0) Files.write(folder.resolve("errors.txt"), messages.toByteArray());
    return status == 0;
  }

  private static void run(Path classes, Path outputFile) throws Exception {
    ClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()});
    Thread.currentThread().setContextClassLoader(loader);
    try (PrintStream output = new PrintStream(outputFile.toFile())) {
      System.setOut(output);
      try {
        loader.loadClass("app.Main").getMethod("main", String[].class).invoke(null, (Object) new String[0]);
      } catch (InvocationTargetException failure) {
        output.println("main: throws " + failure.getCause().getClass().getSimpleName());
      }
    }
  }
}
