public class Main {
  @Deprecated
  // finalist-ignore
  private Object
      value = null;
  public static void main(String[] a) {}
}
