import java.util.*;
public class Main {
  public static void main(String[] a) throws Exception {
    final List<String> names = new ArrayList<>(List.of("n"));
    final int limit = 3;
    final String sign;
    if (a.length > limit) sign = "+"; else sign = "-";
    for (final String name : names) System.out.println(name + sign);
    for (int i = 0, n = names.size(); i < n; i++) {}
    String line;
    final Iterator<String> it = names.iterator();
    while (it.hasNext() && (line = it.next()) != null) System.out.println(line);
    try (Scanner in = new Scanner("")) {}
    switch (a.length) {
      case 1: int shared = 1; break;
      default: shared = 2; System.out.println(shared);
    }
  }
}
