import java.util.function.*;
public class Main {
  static void brief(int n) {}
  public static void main(String[] a) {
    try { brief(1); } catch (Error | IllegalStateException e) {}
    catch (RuntimeException e) {}
    IntUnaryOperator typed = (int n) -> n;
    IntUnaryOperator inferred = n -> n;
  }
}
