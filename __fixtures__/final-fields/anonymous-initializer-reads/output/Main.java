public class Main {
  private String inField;
  private final String inMethod;
  private final String inLocalClass;
  Main() {
    Object a = new Object() { String copy = inField; public String toString() { return inMethod; } };
    class Local { String copy = inLocalClass; }
    inField = inMethod = inLocalClass = "x";
  }
  public static void main(String[] a) { new Main(); }
}
