public class Main {
  private final int[] größe = {1};
  private int[] ab = {1};
  private int[] hidden = {1};
  String face = "😀"; private final int[] after = {2};
  void f() { \u0061b = null; }
  void g() { // gone \u000a hidden = null;
  }
  public static void main(String[] a) {}
}
