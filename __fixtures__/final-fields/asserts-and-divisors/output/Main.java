import java.io.*;
public class Main {
  private static boolean checked = true;
  private static long none = 0;
  private static final int zero = 0;
  private static final int allowed = 0;
  @SuppressWarnings("serial")
  static class Stored implements Serializable { void check(final int size) { assert checked || size > 0; } }
  static long share(long total) { if (total < 0) total /= none; return total; }
  static double rate(final double total) { return total / zero; }
  @SuppressWarnings("divzero") static int rest(final int total) { return total % allowed; }
  static int local(final int total) { int parts = 1; return total / (parts - 1); }
  public static void main(String[] args) { System.out.println(ObjectStreamClass.lookup(Stored.class).getSerialVersionUID()); }
}
