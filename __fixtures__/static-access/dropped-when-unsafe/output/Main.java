public class Main {
  static int made;
  static Main make() { made++; return null; }
  static Main open() throws java.io.IOException { return null; }
  static int id() { return made; }
  public static void main(String[] a) {
    Main m;
    boolean assigned = a.length >= 0 & (m = null).id() > 0;
    try { boolean b = a.length > 0 && open().id() > 0; } catch (java.io.IOException e) {}
    System.out.println(m == null ? Main.id() : 1);
  }
}
