import java.util.function.*;
public class Main {
  public static void main(String[] a) {
    IntFunction<IntUnaryOperator> f = x -> {
      var adjustedX = x;
      return ++adjustedX > 5 ? null : y -> y + 1;
    };
    System.out.println(f.apply(1).applyAsInt(2));
  }
}
