import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
public class Main {
  interface Task extends Runnable, Serializable {}
  private final String compared = "a";
  private final int stored = 1;
  private static final int onlyRun = 2;
  private static final int besideThis = 3;
  private static final int inClass = 4;
  Runnable listener() { return () -> System.out.println(compared); }
  Task task(int n) { return () -> System.out.println(n + stored); }
  Runnable other() { return () -> System.out.println(besideThis + hashCode()); }
  Object holder() { return new Object() { @Override public String toString() { return "" + inClass; } }; }
  void print() { List.of(1).forEach(n -> System.out.println(n + onlyRun)); }
  public static void main(String[] args) {
    Main main = new Main();
    main.print();
    System.out.println(new HashSet<>(List.of(main.listener(), main.listener(), main.other(), main.other())).size());
  }
}
