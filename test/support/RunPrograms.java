import java.io.*;
import java.net.*;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.util.*;
import java.util.stream.Stream;
import javax.tools.*;

/**
 * Compiles each folder given and runs its Main, all in one JVM because starting one costs more than the work.
 * Leaves result.txt in each: what the program printed, or "DOES NOT COMPILE" and why, or "THROWS" and what.
 * warnings.txt has a line for each of javac's warnings.
 */
public class RunPrograms {
  private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
  /** Shared, so that the JDK's modules are listed once. */
  private static final StandardJavaFileManager FILES = JAVAC.getStandardFileManager(null, null, StandardCharsets.UTF_8);
  private static final List<String> OPTIONS = List.of("-proc:none", "-Xlint:all", "-Xmaxwarns", "10000");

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
    Path classes = Files.createDirectories(folder.resolve("classes"));
    FILES.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(classes));
    FILES.setLocationFromPaths(StandardLocation.CLASS_PATH, List.of());
    List<Path> sources;
    try (Stream<Path> paths = Files.walk(folder)) {
      sources = paths.filter(path -> path.toString().endsWith(".java")).toList();
    }
    StringWriter messages = new StringWriter();
    boolean compiles = JAVAC.getTask(messages, FILES, null, OPTIONS, null, FILES.getJavaFileObjectsFromPaths(sources)).call();
    Files.write(folder.resolve("warnings.txt"), messages.toString().lines().filter(line -> line.contains(": warning: ")).toList());
    if (!compiles) {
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
