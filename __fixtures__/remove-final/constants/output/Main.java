public class Main {
  static byte small() {
    final int returned = 1;
    return returned;
  }
  static int assigned() {
    final boolean sure = true;
    int n;
    if (sure) n = 1;
    return n;
  }
  public static void main(String[] a) {
    final int element = 1;
    char[] chars = {element};
    final String key = "unused";
    @SuppressWarnings(key) int quiet = 0;
    final int zero = 0;
    System.out.println(a.length == 0 ? 'A' : zero);
    int argument = 2;
    char letter = 'c';
    char copy = letter;
    final int chosen = 3;
    Byte boxed = chosen;
    for (String each : a) {}
    System.out.println(Math.abs(argument) + small() + assigned());
  }
}
