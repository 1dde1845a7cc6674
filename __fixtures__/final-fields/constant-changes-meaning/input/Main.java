public class Main {
  private Object control = new Object();
  private static String half = "x";
  private static boolean running = true;
  private static int zero = 0;
  static int spin() { while (running) { if (Math.abs(1) == 1) return 1; } return 2; }
  public static void main(String[] a) {
    System.out.println(half + half == "xx");
    System.out.println(a.length == 0 ? 'A' : zero);
    System.out.println(spin());
  }
}
