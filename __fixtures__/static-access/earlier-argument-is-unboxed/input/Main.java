public class Main {
  static int X = 1;
  static Main make() { System.out.println("made"); return null; }
  static void take(int a, int b) {}
  public static void main(String[] a) {
    Integer none = null;
    try {
      take(none, make().X);
    } catch (NullPointerException e) { System.out.println("npe"); }
  }
}
