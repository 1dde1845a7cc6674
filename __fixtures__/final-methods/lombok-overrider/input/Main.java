public class Main {
  Main() { getName(); }
  public String getName() { return ""; }
  static class Sub extends Main { @lombok.Getter private String name; }
  public static void main(String[] a) {}
}
