public class Main {
  String name = "instance";
  static String show(int n) { return "static"; }
  String show(String s) { return name; }
  static int count;
  void run() {
    System.out.println(Main.show(1));
    System.out.println(this.show("s"));
    Main.count += 2;
  }
  public static void main(String[] a) { new Main().run(); System.out.println(count); }
}
