import java.io.*;
import java.util.*;
public class Main {
  static final Set<Runnable> HOOKS = new HashSet<>();
  static void watch(final Runnable hook) { HOOKS.add(hook); }
  static void twice(final Runnable task) { task.run(); task.run(); }
  static void ping() {}
  final Long unit = 1L;
  int count;
  private void kept() {}
  private static void ran() {}
  private static int mapped(final int value) { return value + 1; }
  private static void beside() {}
  void wire(final Main other) {
    int id = 7;
    final int factor = 2;
    watch(() -> kept());
    watch(() -> this.ping());
    watch(() -> other.ping());
    watch(() -> System.out.print(id));
    watch(() -> { count++; beside(); });
    twice(() -> ran());
    System.out.println(List.of(1).stream().map(each -> mapped(each) * factor).toList());
  }
  Object stored() { return (Runnable & Serializable) () -> unit.toOctalString(8); }
  Object unknown() { int scale = 3; final calc.Step step = value -> value * scale; return step; }
  public static void main(String[] args) {
    new Main().wire(null);
    new Main().wire(null);
    System.out.println(HOOKS.size());
  }
}
