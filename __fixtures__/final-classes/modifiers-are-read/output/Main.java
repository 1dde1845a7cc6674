public class Main {
  static class Checked { private Checked() {} }
  static final class Plain { private Plain() {} }
  public static void main(String[] a) { System.out.println(Checked.class.getModifiers()); }
}
