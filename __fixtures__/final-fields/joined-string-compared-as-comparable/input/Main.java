public class Main {
  private static String prefix = "a";
  public static void main(String[] a) { System.out.println(java.util.Objects.requireNonNull(prefix + "b") == (Comparable<String>) "ab"); }
}
