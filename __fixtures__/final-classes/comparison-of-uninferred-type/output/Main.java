import java.util.*;
import java.util.stream.*;
public class Main {
  static final class Base { private Base() {} }
  static boolean f(List<Base> all, Runnable r) {
    return all.stream().collect(Collectors.collectingAndThen(Collectors.toList(), l -> l.get(0))) == r;
  }
  public static void main(String[] a) {}
}
