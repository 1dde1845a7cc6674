public class Main {
  static int X = 1;
  int v;
  final java.util.List<Integer> list = new java.util.ArrayList<>();
  static Main make() { System.out.println("made"); return null; }
  void f() {
    this.v = make().X;
    list.add(make().X);
  }
  public static void main(String[] a) { new Main().f(); }
}
