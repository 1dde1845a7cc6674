import java.util.function.*;
public class Main {
  public static void main(String[] a) {
    IntUnaryOperator typed = (int n) -> {
      return n * 2;
    };
    IntUnaryOperator expression = n -> ++n + n;
    UnaryOperator<String> inferred = s -> { return s.trim(); };
    System.out.println(typed.applyAsInt(2) + expression.applyAsInt(1) + inferred.apply(" x "));
  }
}
