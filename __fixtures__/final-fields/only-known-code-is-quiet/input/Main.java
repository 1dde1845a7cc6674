import java.util.*;
import java.util.function.*;
public class Main {
  static final List<String> ALL = new ArrayList<>();
  static void enrol(String name) { ALL.add(name); }
  static class Log { static Object getLogger(Class<?> type) { ALL.add("logger"); return type; } }
  static class Loud { @Override public String toString() { ALL.add("text"); return ""; } }
  static class Enrols { private static int n = 1; static { enrol("a"); } }
  static class Prints { private static int n = 1; static { IO.print("b"); } }
  static class Runs { private static int n = 1; static final Runnable TASK = () -> enrol("c"); static { TASK.run(); } }
  static class Aliases { private static int n = 1; static final List<String> MINE = ALL; static { MINE.add("d"); } }
  static class Joins { private static int n = 1; static final String TEXT = "" + new Loud(); }
  static class Logs { private static int n = 1; static final Object LOG = Log.getLogger(Logs.class); }
  static class Counts { private static int n = 1; static final int SEEN = ALL.size(); }
  static class Fails { private static int n = 1; static final Object ZONE = java.time.ZoneId.of("Nowhere/Land"); }
  static class Divides { private static int n = 1; static int zero; static final int RATE = 1 / zero; }
  static class Fills { private static int n = 1; static final Map<String, Integer> M = new HashMap<>(); static { M.put("k", 1); } }
  static class Builds {
    private static int n = 1;
    static final Builds ONE = new Builds("one");
    static final IntSupplier LATER = () -> ALL.size();
    final String name;
    Builds(String name) { this.name = name + 1; }
  }
  public static void main(String[] args) {
    System.out.println(Enrols.n + Prints.n + Runs.n + Aliases.n + Counts.n + Joins.n + Logs.n + Fills.n + Builds.n);
    System.out.println(ALL + " " + Counts.SEEN);
    try { System.out.println(Fails.n); } catch (ExceptionInInitializerError error) { System.out.println("no zone"); }
    try { System.out.println(Divides.n); } catch (ExceptionInInitializerError error) { System.out.println("no rate"); }
  }
}
