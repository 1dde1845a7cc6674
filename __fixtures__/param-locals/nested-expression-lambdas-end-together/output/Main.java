import java.util.function.*;
public class Main {
  public static void main(String[] a) {
    IntFunction<IntUnaryOperator> f = x -> { var effectiveX = x; return ++effectiveX > 5 ? null : y -> { var effectiveY = y; return ++effectiveY; }; };
    System.out.println(f.apply(1).applyAsInt(2));
  }
}
