import java.util.*;

public class Main {
  static int length(@SuppressWarnings("rawtypes") List values) {
    @SuppressWarnings("rawtypes")
    List effectiveValues = values == null ? List.of() : values;
    return effectiveValues.size();
  }

  @SafeVarargs
  static <E> int given(boolean isOff, E... extras) {
    @SuppressWarnings("varargs")
    E[] effectiveExtras = isOff ? null : extras;
    return effectiveExtras == null ? -1 : effectiveExtras.length;
  }

  @SafeVarargs
  @SuppressWarnings("rawtypes")
  static int both(boolean isOff, @SuppressWarnings({"rawtypes"}) List<Set>... lists) {
    @SuppressWarnings({"rawtypes", "varargs"})
    List<Set>[] effectiveLists = isOff ? null : lists;
    return effectiveLists == null ? -1 : effectiveLists.length;
  }

  public static void main(String[] a) {
    System.out.println(length(null) + given(false, "a") + both(true));
  }
}
