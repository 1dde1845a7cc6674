public class Main {
  // finalist-ignore
  /** Documented. */
  @Deprecated
  private Object above = new Object();
  private Object beside = new Object(); // finalist-ignore final-fields, param-locals: set by a test
  private final Object next = new Object();
  // finalist-ignore static-access
  private final Object otherName = new Object();
  // finalist-ignore -- read-only in name only
  private Object explained = new Object();
  @SuppressWarnings({"unused", "finalist:final-fields"}) private Object listed = new Object();
  @SuppressWarnings("unused") private final Object otherKey = new Object();
  @SuppressWarnings("PMD.ImmutableField") static class Around {
    private Object inside = new Object();
  }
  String text = "// finalist-ignore-file";
  public static void main(String[] a) {}
}
