import java.util.*;
public class Main {
  public static void main(String[] a) throws Exception {
    List<String> names = new ArrayList<>(List.of("n"));
    int limit = 3;
    String sign;
    if (a.length > limit) sign = "+"; else sign = "-";
    for (String name : names) System.out.println(name + sign);
    for (int i = 0, n = names.size(); i < n; i++) {}
    String line;
    Iterator<String> it = names.iterator();
    while (it.hasNext() && (line = it.next()) != null) System.out.println(line);
    try (Scanner in = new Scanner("")) {}
    switch (a.length) {
      case 1: int shared = 1; break;
      default: shared = 2; System.out.println(shared);
    }
  }
}
