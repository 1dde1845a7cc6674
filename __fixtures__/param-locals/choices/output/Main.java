import java.util.*;

public class Main {
  static String label(String text) {
    String effectiveText = text == null ? "none" : text;
    return "<" + effectiveText + ">";
  }

  static double half(double amount, boolean isFixed) {
    double effectiveAmount = isFixed ? 3 : amount;
    return effectiveAmount / 2;
  }

  static int span(int width, int screen) {
    int effectiveWidth = width > 0 ? Math.min(width, screen) : screen / 2;
    return effectiveWidth * 2;
  }

  static String flags(boolean quiet, boolean colour, boolean isFast, String mode) {
    boolean effectiveQuiet = mode.isEmpty() || quiet;
    boolean effectiveColour = mode != "plain" && colour;
    boolean fast = mode.startsWith("f") && isFast;
    return effectiveQuiet + " " + effectiveColour + " " + fast;
  }

  static String wouldUnbox(Integer total, boolean clears) {
    Integer effectiveTotal = total;
    if (clears) effectiveTotal = 0;
    return "total " + effectiveTotal;
  }

  static String wouldRound(double ratio, boolean isWhole) {
    double effectiveRatio = ratio;
    if (isWhole) effectiveRatio = 16777217;
    else effectiveRatio = 0.5f;
    return "ratio " + effectiveRatio;
  }

  static String wouldNotCompile(byte code, boolean isLetter) {
    byte effectiveCode = code;
    if (isLetter) effectiveCode = 'a';
    return "code " + effectiveCode;
  }

  static int hasComment(List<String> rows) {
    List<String> effectiveRows = rows;
    if (effectiveRows == null) {
      // Callers pass null for no rows.
      effectiveRows = List.of();
    }
    return effectiveRows.size();
  }

  static int wouldNest(int limit, boolean isSmall) {
    int effectiveLimit = limit;
    if (limit < 0) effectiveLimit = isSmall ? 1 : 9;
    return effectiveLimit + 1;
  }

  public static void main(String[] a) {
    System.out.println(label(null) + half(1, true) + span(0, 8) + flags(false, true, true, "plain"));
    System.out.println(wouldUnbox(null, false) + wouldRound(0, true) + wouldNotCompile((byte) 1, true));
    System.out.println(hasComment(null) + wouldNest(-1, true));
  }
}
