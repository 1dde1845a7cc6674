public class Main {
  static String quoted(String word, int width, int gap) {
    final String open = "<";
    final String close = ">";
    final int count = word.length();
    final String trimmedWord = word.trim();
    int currentWidth = width;
    while (currentWidth < count) currentWidth++;
    int effectiveGap = 1;
    return open + trimmedWord + close + currentWidth + (currentWidth > 0 ? 'x' : effectiveGap);
  }

  public static void main(String[] a) {
    System.out.println(quoted(" w ", 0, 0));
  }
}
