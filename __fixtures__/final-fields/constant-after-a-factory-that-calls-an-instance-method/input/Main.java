public class Main {
  private static final Registry REGISTRY = new Registry().with("a");
  private static int MAX = 10;
  public static void main(String[] a) { System.out.println(MAX); }
}
