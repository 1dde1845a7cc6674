import java.util.*;
public class Main {
  static class Box<T> { static <U> List<U> none() { return List.of(); } static final int SIZE = 2; }
  public static void main(String[] a) {
    Box<String> box = new Box<>();
    System.out.println(box.<Integer>none());
    List<Box<String>> boxes = List.of(box);
    for (var each : boxes) System.out.println(each.SIZE);
    boxes.forEach(b -> System.out.println(b.SIZE));
  }
}
