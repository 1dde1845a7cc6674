public class Main {
  interface Small { byte get(); }
  interface Large { long get(); }
  private static int one = 1;
  private static int two = 2;
  private static final int three = 3;
  static String pick(Small s) { return "small"; }
  static String pick(Large s) { return "large"; }
  public static void main(String[] a) {
    System.out.println(pick(() -> one));
    System.out.println(switch (a.length) { case 0 -> 'A'; default -> two; } + "");
    int widened = a.length == 0 ? 'A' : three;
  }
}
