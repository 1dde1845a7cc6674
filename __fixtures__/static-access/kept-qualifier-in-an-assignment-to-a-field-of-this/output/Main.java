public class Main {
  static int X = 1;
  int v;
  final java.util.List<Integer> list = new java.util.ArrayList<>();
  static Main make() { System.out.println("made"); return null; }
  void f() {
    make();
    this.v = Main.X;
    make();
    list.add(Main.X);
  }
  public static void main(String[] a) { new Main().f(); }
}
