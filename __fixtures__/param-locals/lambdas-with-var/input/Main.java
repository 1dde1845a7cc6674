import java.util.*;
import java.util.function.*;
public class Main {
  static void run(IntConsumer action) { action.accept(1); }
  public static void main(String[] a) {
    Function<Object, String> widened = o -> { o = "text"; o = 1; return "" + o; };
    IntBinaryOperator two = (x, y) -> ++x + y++ + y;
    run(n -> System.out.println(n++ + n));
    IntUnaryOperator nested = (int size) -> { size++; IntUnaryOperator in = (int Size) -> { Size++; return Size; }; return in.applyAsInt(size); };
    List<? extends Number> numbers = new ArrayList<>(List.of(1));
    numbers.replaceAll(n -> { if (n == null) n = null; System.out.print(n); return n; });
    System.out.println(widened.apply(null) + two.applyAsInt(1, 2) + nested.applyAsInt(1));
  }
}
