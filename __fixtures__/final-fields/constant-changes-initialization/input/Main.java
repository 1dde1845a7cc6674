public class Main {
  private Object control = new Object();
  static class Noisy {
    private static int level = 4;
    static { System.out.println("initialized"); }
  }
  static class Order {
    static final int seen = peek();
    private static int late = 7;
    static int peek() { return late; }
  }
  public static void main(String[] a) { System.out.println(Noisy.level); System.out.println(Order.seen); }
}
