import static java.lang.Math.*;
public class Main extends Base {
  int effectiveSize = 100;
  int grow(int size, Object o) {
    size = max(size, 1);
    while (size < 5) size++;
    if (o instanceof Integer localSize) size += localSize;
    Object inner = new Object() { int size = 7; public String toString() { return "" + size; } };
    return size + effectiveSize + currentSize + this.size + inner.toString().length();
  }
  public static void main(String[] a) { System.out.println(new Main().grow(0, 2)); }
}
