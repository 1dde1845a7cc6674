import java.util.function.*;
public class Main {
  public static void main(String[] a) {
    IntUnaryOperator typed = (int n) -> {
      n *= 2;
      return n;
    };
    IntUnaryOperator expression = n -> ++n + n;
    UnaryOperator<String> inferred = s -> { s = s.trim(); return s; };
    System.out.println(typed.applyAsInt(2) + expression.applyAsInt(1) + inferred.apply(" x "));
  }
}
