import java.util.function.*;
public class Main {
  public static void main(String[] a) {
    IntFunction<IntUnaryOperator> f = x -> ++x > 5 ? null : y -> ++y;
    System.out.println(f.apply(1).applyAsInt(2));
  }
}
