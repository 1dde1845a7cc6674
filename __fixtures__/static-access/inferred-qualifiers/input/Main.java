import java.util.*;
import java.util.function.*;
public class Main {
  static class Base { static String who() { return "base"; } }
  static class Derived extends Base { static String who() { return "derived"; } }
  static class Outer<T extends Base> { class Inner { T value; } Inner inner = new Inner(); }
  record Box<T>(T value) {}
  static <T> T first(T a, T b) { return a; }
  static <T> List<T> each(T seed, Consumer<T> action) { action.accept(seed); return List.of(seed); }
  public static void main(String[] a) {
    Derived d = new Derived();
    Base b = d;
    var mixed = first(d, b);
    System.out.println(mixed.who());
    List<Base> widened = each(d, x -> System.out.println("1" + x.who()));
    each(d, x -> System.out.println("2" + x.who()));
    var inner = new Outer<Derived>().inner.value;
    System.out.println("3" + inner.who());
    List<? extends Derived> wild = List.of(d);
    for (var w : wild) System.out.println("4" + w.who());
    wild.stream().map(w -> (Base) w).forEach(m -> System.out.println("5" + m.who()));
    Map.of("k", d).forEach((k, v) -> System.out.println("6" + v.who()));
    var choice = a.length == 0 ? d : b;
    System.out.println("7" + choice.who());
    Outer raw = new Outer<Derived>();
    var erased = raw.inner.value;
    System.out.println("8" + erased.who());
    if (new Box<>(d) instanceof Box<Derived>(var held)) System.out.println("9" + held.who());
    var made = new ArrayList<>(List.of(d));
    made.forEach(m -> System.out.println("10" + m.who()));
  }
}
