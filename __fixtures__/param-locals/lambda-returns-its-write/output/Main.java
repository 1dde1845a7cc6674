import java.util.*;
import java.util.function.*;
import java.util.stream.*;
public class Main {
  static String pick(ToIntFunction<Integer> f) { return "primitive"; }
  static String pick(Function<Integer, Integer> f) { return "boxed"; }
  static long next(Integer id) {
    return id + 1;
  }
  public static void main(String[] args) {
    Map<String, Long> totals = new TreeMap<>(Map.of("x", 1L));
    totals.merge("x", 2L, (sum, more) -> sum + more);
    totals.compute("x", (key, sum) -> sum - 1);
    totals.replaceAll((key, sum) -> sum * 3);
    Map<String, Set<String>> tags = new TreeMap<>(Map.of("x", Set.of("t")));
    tags.replaceAll((key, set) -> new TreeSet<>(set));
    System.out.println(Stream.of(1, 2).map(n -> n * 2).toList() + " " + totals + tags + next(1));

    // An int would choose the other overload.
    System.out.println(pick((Integer n) -> ++n));
    // The increment narrows.
    Function<Character, Object> letter = c -> {
      var adjustedChar = c;
      return ++adjustedChar;
    };
    // The old value is returned.
    UnaryOperator<Integer> same = n -> {
      var adjustedValue = n;
      return adjustedValue++;
    };
    // Nothing is returned.
    Consumer<Integer> idle = n -> {
      var adjustedValue = n;
      adjustedValue += 1;
    };
    // The write narrows the constant.
    Function<Byte, Object> seven = b -> {
      var effectiveByte = b;
      return effectiveByte = 7;
    };
    System.out.println(letter.apply('a') + " " + same.apply(1) + seven.apply(null).getClass());
  }
}
