public class Main {
  static int total;
  private int[] size = {0};
  final int fixed = 1;
  String label;
  class Inner {
    void set(int[] size) { Main.this.size = size; }
  }
  static void add(int total, String label) {
    Main.total = total;
    label = label;
  }
  void other(int fixed, int label) {
    fixed = fixed;
    label = label;
  }
  public static void main(String[] a) { Main m = new Main(); m.new Inner().set(new int[] {2}); add(3, ""); System.out.println(m.size[0] + " " + total); }
}
