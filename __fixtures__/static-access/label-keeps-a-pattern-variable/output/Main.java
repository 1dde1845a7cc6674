public class Main {
  static Object O = "x";
  static Main make() { return null; }
  public static void main(String[] a) {
    check: if (!(Main.O instanceof String s)) return;
    System.out.println(s);
  }
}
