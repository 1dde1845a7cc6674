package ui;
public class Screen {
  protected String show(String text) { return "inherited"; }
  protected String packed() { return "inherited"; }
}
