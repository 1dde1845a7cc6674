import java.util.*;

public class Main {
  static int length(@SuppressWarnings("rawtypes") List values) {
    if (values == null) values = List.of();
    return values.size();
  }

  @SafeVarargs
  static <E> int given(boolean isOff, E... extras) {
    if (isOff) extras = null;
    return extras == null ? -1 : extras.length;
  }

  @SafeVarargs
  @SuppressWarnings("rawtypes")
  static int both(boolean isOff, @SuppressWarnings({"rawtypes"}) List<Set>... lists) {
    if (isOff) lists = null;
    return lists == null ? -1 : lists.length;
  }

  public static void main(String[] a) {
    System.out.println(length(null) + given(false, "a") + both(true));
  }
}
