public class Main {
  static boolean ok() { return false; }
  static Main make() { System.out.println("made"); return null; }
  public static void main(String[] a) {
    if (a.length > 0) {
      System.out.println(1);
    } else if (make().ok()) {
      System.out.println(2);
    } else if (make().ok()) {
      System.out.println(3);
    }
  }
}
