import java.io.*;
public class Main {
  final record Point(int x) {}
  private final void hidden() {}
  public final void sealedOff() {}
  static final void notHidden() {}
  static final class Leaf {
    public final void plain() {}
    @SafeVarargs public final <T> void all(T... items) {}
  }
  enum Op { ADD { int id() { return 1; } };
    int id() { return 0; }
    final int fixed() { return 2; }
  }
  public static void main(String[] a) {
    try (final Reader r = new StringReader("")) { r.read(); }
    catch (final IOException | IllegalStateException e) {}
    catch (final RuntimeException e) {}
  }
}
