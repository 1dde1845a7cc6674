import java.util.*;
import java.util.function.*;
public class Main {
  static void run(IntConsumer action) { action.accept(1); }
  public static void main(String[] a) {
    Function<Object, String> widened = o -> { Object effectiveObject = "text"; effectiveObject = 1; return "" + effectiveObject; };
    IntBinaryOperator two = (x, y) -> {
      var adjustedX = x;
      var adjustedY = y;
      return ++adjustedX + adjustedY++ + adjustedY;
    };
    run(n -> {
      var adjustedValue = n;
      System.out.println(adjustedValue++ + adjustedValue);
    });
    IntUnaryOperator nested = (int size) -> { int adjustedSize = size + 1; IntUnaryOperator in = (int Size) -> { return Size + 1; }; return in.applyAsInt(adjustedSize); };
    List<? extends Number> numbers = new ArrayList<>(List.of(1));
    numbers.replaceAll(n -> { if (n == null) n = null; System.out.print(n); return n; });
    System.out.println(widened.apply(null) + two.applyAsInt(1, 2) + nested.applyAsInt(1));
  }
}
