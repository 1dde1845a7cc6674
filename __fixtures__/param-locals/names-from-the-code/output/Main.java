import java.io.File;

public class Main {
  static void calls(String city, File dir, Throwable error, String s) {
    String strippedCity = city.strip();
    File absoluteDir = dir.getAbsoluteFile();
    Throwable cause = error.getCause();
    String upperCaseString = s != null ? s.toUpperCase() : s;
    System.out.println(strippedCity + absoluteDir.isAbsolute() + cause + upperCaseString);
  }

  static void loops(int retries, Class<?> current, int fromIndex, int remainingRows, int matched) {
    int remainingRetries = retries;
    while (remainingRetries > 0) remainingRetries--;
    Class<?> currentClass = current;
    while (currentClass.getSuperclass() != null) currentClass = currentClass.getSuperclass();
    int index = fromIndex;
    while (index < 3) index++;
    int rowsLeft = remainingRows;
    while (rowsLeft > 0) rowsLeft -= 2;
    int matchedCount = matched;
    while (matchedCount < 2) matchedCount++;
    System.out.println(remainingRetries + " " + currentClass + index + rowsLeft + matchedCount);
  }

  static void spelling(int top_gap, boolean isBold, boolean hasIcon, String aTitle, int x) {
    int effectiveTopGap = top_gap < 0 ? 0 : top_gap;
    boolean bold = isBold & (effectiveTopGap > 0);
    boolean actuallyHasIcon = hasIcon | bold;
    String title = aTitle + "!";
    int adjustedX = x < 0 ? 0 : x;
    System.out.println(effectiveTopGap + " " + bold + actuallyHasIcon + title + adjustedX);
  }

  static void setOwner(String s) {
    String effectiveOwner = s == null ? "nobody" : s;
    System.out.println(effectiveOwner);
  }

  static void keyword(Class<?> aClass) {
    Class<?> effectiveClass = aClass == null ? Object.class : aClass;
    System.out.println(effectiveClass);
  }

  public static void main(String[] a) {
    calls(" a ", new File("b"), new Error(), "c");
    loops(1, Integer.class, 0, 3, 0);
    spelling(-1, true, false, "t", -1);
    setOwner(null);
    keyword(null);
  }
}
