import java.util.*;
import java.util.function.*;
public class Main {
  static void run(IntConsumer action) { action.accept(1); }
  public static void main(String[] a) {
    Function<Object, String> widened = o -> { var effectiveO = o; effectiveO = "text"; effectiveO = 1; return "" + effectiveO; };
    IntBinaryOperator two = (x, y) -> { var effectiveX = x; var effectiveY = y; return ++effectiveX + effectiveY++ + effectiveY; };
    run(n -> { var effectiveN = n; System.out.println(effectiveN++ + effectiveN); });
    IntUnaryOperator nested = (int size) -> { int effectiveSize = size; effectiveSize++; IntUnaryOperator in = (int Size) -> { int localSize = Size; localSize++; return localSize; }; return in.applyAsInt(effectiveSize); };
    List<? extends Number> numbers = new ArrayList<>(List.of(1));
    numbers.replaceAll(n -> { if (n == null) n = null; return n; });
    System.out.println(widened.apply(null) + two.applyAsInt(1, 2) + nested.applyAsInt(1));
  }
}
