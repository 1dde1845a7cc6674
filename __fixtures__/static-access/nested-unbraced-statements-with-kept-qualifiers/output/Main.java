public class Main {
  static boolean ok() { return true; }
  static Main make() { System.out.println("made"); return null; }
  public static void main(String[] a) {
    for (int i = 0; i < 1; i++) {
      make();
      if (Main.ok()) { make(); Main.ok(); }
    }
  }
}
