public class Tools {
  @Deprecated public static class Old { static int SIZE = 1; }
  static Old old() { return null; }
  static Helper helper() { return null; }
}
class Helper { static int SIZE = 2; }
