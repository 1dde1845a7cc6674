public class Main extends ui.Screen {
  private String caption() { return "caption"; }
  private String pad(int width) { return " ".repeat(width); }
  private String show(Object value) { return "own"; }
  private String exact() { return this.caption() + this.pad(2); }
  private String inexact() { return this.show("text"); }
  private String packed(int... sizes) { return "own"; }
  private String bare() { return packed(); }
  public static void main(String[] args) {
    Main main = new Main();
    System.out.println(main.run());
  }
  String run() { return exact() + inexact() + bare() + this.show(1); }
}
