public class Main extends ui.Screen {
  private static String caption() { return "caption"; }
  private static String pad(int width) { return " ".repeat(width); }
  private static String show(Object value) { return "own"; }
  private static String exact() { return caption() + pad(2); }
  private String inexact() { return show("text"); }
  private static String packed(int... sizes) { return "own"; }
  private String bare() { return packed(); }
  public static void main(String[] args) {
    Main main = new Main();
    System.out.println(main.run());
  }
  String run() { return exact() + inexact() + bare() + show(1); }
}
