import java.util.*;
import java.util.stream.*;
public class Main {
  static boolean f() {
    return Repo.all().stream().collect(Collectors.collectingAndThen(Collectors.toList(), l -> l.get(0))) instanceof Runnable;
  }
  public static void main(String[] a) {}
}
