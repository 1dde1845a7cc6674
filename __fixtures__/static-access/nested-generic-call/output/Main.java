import java.util.*;
import java.util.stream.*;
public class Main {
  static class Base { static String who() { return "base"; } }
  static class Derived extends Base { static String who() { return "derived"; } }
  public static void main(String[] a) {
    Derived start = new Derived();
    var last = Stream.<Base>of(start).collect(Collectors.reducing(start, (x, y) -> y));
    System.out.println(last.who());
    System.out.println(Derived.who());
  }
}
