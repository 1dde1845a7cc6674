import static java.lang.Math.*;
public class Main extends Base {
  int effectiveSize = 100;
  int grow(final int size, final Object o) {
    int localSize2 = max(size, 1);
    while (localSize2 < 5) localSize2++;
    if (o instanceof Integer localSize) localSize2 += localSize;
    Object inner = new Object() { int size = 7; public String toString() { return "" + size; } };
    return localSize2 + effectiveSize + currentSize + this.size + inner.toString().length();
  }
  public static void main(final String[] a) { System.out.println(new Main().grow(0, 2)); }
}
