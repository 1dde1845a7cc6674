public class Main {
  private final int limit = BASE + 1;
  static final int BASE = 1;
  public static void main(String[] a) { System.out.println(new Main().limit); }
}
