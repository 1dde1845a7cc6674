import java.io.Serializable;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
// The usual one.
import static java.util.Locale.ROOT;
/* old */ import static java.util.Locale.UK;
import static java.util.Locale.US; // for dates
public class Main {
  static class Tool implements AutoCloseable {
    Tool() {}
    Tool(int size) {}
    static int one() { return 1; }
    @Override public void close() {}
  }
  interface Task extends Runnable, Serializable {}
  final Tool tool = new Tool();

  Runnable throughField() { return () -> { Tool mine = tool; Tool.one(); }; }
  Runnable twice() { return () -> { Tool mine = tool; Tool.one(); Tool.one(); }; }
  static Runnable throughChain(Tool given) { return () -> { Tool a = given; Tool.one(); }; }
  static Task stored(Tool given, int n) { return () -> { Tool a = given; System.out.println(n + Tool.one()); }; }
  Runnable capturesAnyway() { return () -> { System.out.println(Tool.one() + hashCode()); }; }

  static void resources() {
    try (Tool open = new Tool()) { Tool alias = open; Tool.one(); }
    try (Tool open = new Tool()) { Tool alias = open; Tool.one(); Tool.one(); }
    try (Tool open = new Tool()) { ((Tool) open).one(); }
    try (Tool open = new Tool()) { Tool.one(); open.hashCode(); }
  }

  static int unboxes(Integer boxed) {
    int size = boxed;
    return Tool.one();
  }

  static int remarks() {
    // Any tool will do.
    Tool above = null;
    /* spare */ Tool beside = null;
    @SuppressWarnings("all") Tool annotated = null;
    // finalist-ignore

    Tool silenced = null;
    return Tool.one() + Tool.one() + Tool.one() + Tool.one();
  }

  /// Reads a [GregorianCalendar].
  static boolean imports() {
    return Calendar.YEAR > 0 && Locale.CANADA != Locale.FRANCE && Locale.ITALY != null;
  }

  public static void main(String[] args) {
    Main main = new Main();
    List<Runnable> all = new ArrayList<>(List.of(main.throughField(), main.twice(), throughChain(null)));
    System.out.println(all.contains(main.throughField()) + " " + all.contains(main.twice()) + " " + all.contains(throughChain(null)));
    try { unboxes(null); } catch (NullPointerException e) { System.out.println("null"); }
  }
}
