import org.apache.commons.lang3.builder.ReflectionToStringBuilder;
public class Main {
  private final String shown = "x";
  static class Other {
    private final String unseen = "y";
  }
  public String toString() { return ReflectionToStringBuilder.toString(this); }
  public static void main(String[] a) {}
}
