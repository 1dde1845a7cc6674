public class Main {
  static String quoted(String word, int width, int gap) {
    final String open = "<";
    final String close = ">";
    final int count = word.length();
    word = word.trim();
    while (width < count) width++;
    gap = 1;
    return open + word + close + width + (width > 0 ? 'x' : gap);
  }

  public static void main(String[] a) {
    System.out.println(quoted(" w ", 0, 0));
  }
}
