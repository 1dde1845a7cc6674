import java.util.*;
public class Main {
  sealed interface Shape permits Dot, Pair {}
  record Dot(int x) implements Shape {}
  record Pair(Shape left, Shape right) implements Shape {}
  private final List<String> record =
    List.of("""
      private int x = 1; record = null;
      """);
  static int weigh(Shape s, int when) {
    int adjustedWhen = when + 1;
    return switch (s) {
      case Pair(Dot(var x), _) when x > 0 -> x + adjustedWhen;
      case Pair _ -> { yield adjustedWhen; }
      case Dot _ -> 0;
    };
  }
  public static void main(String[] a) { System.out.println(weigh(new Pair(new Dot(1), new Dot(2)), 3) + new Main().record.get(0)); }
}
