import java.util.*;
public class Main {
  static String f(long n) { return "static long"; }
  String f(Integer n) { return "instance Integer"; }
  static String g(Object o) { return "static Object"; }
  String g(List<String> o) { return "instance List"; }
  static String h(int... n) { return "static varargs"; }
  String h(Object o) { return "instance Object"; }
  static String k(Runnable r) { return "static Runnable"; }
  String k(Comparator<String> c) { return "instance Comparator"; }
  public static void main(String[] a) {
    Main m = new Main();
    System.out.println(Main.f(1));
    System.out.println(m.f(Integer.valueOf(1)));
    System.out.println(m.g(List.of("s")));
    System.out.println(Main.g(new ArrayList<Integer>()));
    System.out.println(m.g(null));
    System.out.println(m.h(1));
    System.out.println(Main.h(1, 2));
    System.out.println(Main.k(() -> {}));
    System.out.println(m.k((x, y) -> 0));
  }
}
