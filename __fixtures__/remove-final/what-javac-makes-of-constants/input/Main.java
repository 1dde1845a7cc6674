import java.util.function.*;
public class Main {
  static short narrow(short sum) { final int step = 2; sum *= step; return sum; }
  static long wide(long sum) { final int step = 2; sum *= step; return sum; }
  static IntSupplier captured(int size) {
    final int mode = 0;
    if (mode == 0) return () -> size;
    return null;
  }
  static IntSupplier skipped(int size) {
    final boolean off = false;
    boolean changed = off && (size = 2) > 0;
    return () -> size;
  }
  public static void main(String[] args) { System.out.println(narrow((short) 1) + wide(1) + skipped(3).getAsInt()); }
}
