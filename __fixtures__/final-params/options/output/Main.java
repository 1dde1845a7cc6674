import java.util.function.*;
public class Main {
  static void brief(int n) {}
  public static void main(final String[] a) {
    try { brief(1); } catch (Error | IllegalStateException e) {}
    catch (final RuntimeException e) {}
    IntUnaryOperator typed = (final int n) -> n;
    IntUnaryOperator inferred = n -> n;
  }
}
