import java.io.*;
import java.net.*;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.util.*;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/**
 * Compiles each folder given and runs its Main, all in one JVM because starting one costs more than the work.
 * Leaves result.txt in each: what the program printed, or "DOES NOT COMPILE" and why, or "THROWS" and what.
 * warnings.txt has a line for each of javac's warnings.
 */
public class RunPrograms {
  public static void main(String[] folders) throws Exception {
    for (String name : folders) {
      Path folder = Path.of(name);
      try (PrintStream result = new PrintStream(folder.resolve("result.txt").toFile(), StandardCharsets.UTF_8)) {
        run(folder, result);
      }
    }
    System.exit(0);
  }

  private static void run(Path folder, PrintStream result) throws Exception {
    Path classes = folder.resolve("classes");
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-Xlint:all", "-Xmaxwarns", "10000", "-encoding", "UTF-8", "-d", classes.toString()));
    try (Stream<Path> paths = Files.walk(folder)) {
      paths.map(Path::toString).filter(path -> path.endsWith(".java")).forEach(arguments::add);
    }
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status = ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new));
    Files.write(folder.resolve("warnings.txt"), messages.toString().lines().filter(line -> line.contains(": warning: ")).toList());
    if (status != 0) {
      result.print("DOES NOT COMPILE\n" + messages);
      return;
    }
    System.setOut(result);
    try (var loader = new URLClassLoader(new URL[] {classes.toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
      var main = loader.loadClass("Main").getMethod("main", String[].class);
      main.setAccessible(true);
      main.invoke(null, (Object) new String[0]);
    } catch (ReflectiveOperationException | LinkageError failure) {
      result.println("THROWS " + failure + " " + failure.getCause());
    }
  }
}
