import static java.lang.Math.*;
public class Main extends Base {
  int effectiveSize = 100;
  int grow(final int size, final Object o) {
    int nextSize = max(size, 1);
    while (nextSize < 5) nextSize++;
    if (o instanceof Integer localSize) nextSize += localSize;
    Object inner = new Object() { int size = 7; public String toString() { return "" + size; } };
    return nextSize + effectiveSize + currentSize + this.size + inner.toString().length();
  }
  public static void main(final String[] a) { System.out.println(new Main().grow(0, 2)); }
}
