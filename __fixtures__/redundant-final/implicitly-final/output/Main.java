import java.io.*;
public class Main {
  record Point(int x) {}
  private void hidden() {}
  public final void sealedOff() {}
  static final void notHidden() {}
  static final class Leaf {
    public void plain() {}
    @SafeVarargs public final <T> void all(T... items) {}
  }
  enum Op { ADD { int id() { return 1; } };
    int id() { return 0; }
    final int fixed() { return 2; }
  }
  public static void main(String[] a) {
    try (Reader r = new StringReader("")) { r.read(); }
    catch (IOException | IllegalStateException e) {}
    catch (final RuntimeException e) {}
  }
}
