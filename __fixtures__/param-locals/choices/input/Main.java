import java.util.*;

public class Main {
  static String label(String text) {
    if (text == null) {
      text = "none";
    }
    return "<" + text + ">";
  }

  static double half(double amount, boolean isFixed) {
    if (isFixed) amount = 3;
    return amount / 2;
  }

  static int span(int width, int screen) {
    if (width > 0) width = Math.min(width, screen);
    else width = screen / 2;
    return width * 2;
  }

  static String flags(boolean quiet, boolean colour, boolean isFast, String mode) {
    if (mode.isEmpty()) quiet = true;
    if (mode == "plain") colour = false;
    if (!mode.startsWith("f")) isFast = false;
    return quiet + " " + colour + " " + isFast;
  }

  static String wouldUnbox(Integer total, boolean clears) {
    if (clears) total = 0;
    return "total " + total;
  }

  static String wouldRound(double ratio, boolean isWhole) {
    if (isWhole) ratio = 16777217;
    else ratio = 0.5f;
    return "ratio " + ratio;
  }

  static String wouldNotCompile(byte code, boolean isLetter) {
    if (isLetter) code = 'a';
    return "code " + code;
  }

  static int hasComment(List<String> rows) {
    if (rows == null) {
      // Callers pass null for no rows.
      rows = List.of();
    }
    return rows.size();
  }

  static int wouldNest(int limit, boolean isSmall) {
    if (limit < 0) limit = isSmall ? 1 : 9;
    return limit + 1;
  }

  public static void main(String[] a) {
    System.out.println(label(null) + half(1, true) + span(0, 8) + flags(false, true, true, "plain"));
    System.out.println(wouldUnbox(null, false) + wouldRound(0, true) + wouldNotCompile((byte) 1, true));
    System.out.println(hasComment(null) + wouldNest(-1, true));
  }
}
