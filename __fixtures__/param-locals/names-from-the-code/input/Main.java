import java.io.File;

public class Main {
  static void calls(String city, File dir, Throwable error, String s) {
    city = city.strip();
    dir = dir.getAbsoluteFile();
    error = error.getCause();
    if (s != null) s = s.toUpperCase();
    System.out.println(city + dir.isAbsolute() + error + s);
  }

  static void loops(int retries, Class<?> current, int fromIndex, int remainingRows, int matched) {
    while (retries > 0) retries--;
    while (current.getSuperclass() != null) current = current.getSuperclass();
    while (fromIndex < 3) fromIndex++;
    while (remainingRows > 0) remainingRows -= 2;
    while (matched < 2) matched++;
    System.out.println(retries + " " + current + fromIndex + remainingRows + matched);
  }

  static void spelling(int top_gap, boolean isBold, boolean hasIcon, String aTitle, int x) {
    if (top_gap < 0) top_gap = 0;
    isBold &= top_gap > 0;
    hasIcon |= isBold;
    aTitle += "!";
    if (x < 0) x = 0;
    System.out.println(top_gap + " " + isBold + hasIcon + aTitle + x);
  }

  static void setOwner(String s) {
    if (s == null) s = "nobody";
    System.out.println(s);
  }

  static void keyword(Class<?> aClass) {
    if (aClass == null) aClass = Object.class;
    System.out.println(aClass);
  }

  public static void main(String[] a) {
    calls(" a ", new File("b"), new Error(), "c");
    loops(1, Integer.class, 0, 3, 0);
    spelling(-1, true, false, "t", -1);
    setOwner(null);
    keyword(null);
  }
}
