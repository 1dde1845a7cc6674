import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
public class Main {
  static void show(Object value) { System.out.println("object " + value); }
  static void show(int value) { System.out.println("int " + value); }
  static void show(ArrayList<?> value) { System.out.println("array list " + value); }
  static <T> void generic(List<List<T>> rows) {
    rows.forEach(row -> {
      List<T> actualRow = new ArrayList<>(row);
      show(actualRow);
    });
  }
  static <T> void hiddenVariable(List<List<T>> rows) {
    class T {}
    rows.forEach(row -> {
      var actualRow = row;
      actualRow = new ArrayList<>(row);
      show(actualRow);
    });
  }
  static void hiddenClass(List<List<String>> rows) {
    class String {}
    rows.forEach(row -> {
      var actualRow = row;
      actualRow = new ArrayList<>(row);
      show(actualRow);
    });
  }
  @SuppressWarnings("rawtypes")
  static List<List> raw() { return List.of(List.of()); }
  public static void main(String[] args) {
    generic(List.of(List.of(1)));
    hiddenVariable(List.of(List.of(2)));
    hiddenClass(List.of(List.of("s")));
    List.of(1).forEach(count -> {
      Integer adjustedCount = count + 1;
      show(adjustedCount);
    });
    Consumer<List<? extends Number[]>> wild = items -> {
      List<? extends Number[]> actualItems = new ArrayList<>(items);
      show(actualItems);
    };
    wild.accept(List.of());
    new HashMap<>(Map.of("k", 1)).entrySet().forEach(entry -> {
      Map.Entry<String, Integer> actualEntry = Map.entry(entry.getKey(), 2);
      show(actualEntry);
    });
    Consumer<java.util.Set<String>> notImported = names -> {
      var actualNames = names;
      actualNames = new java.util.TreeSet<>(names);
      show(actualNames);
    };
    notImported.accept(java.util.Set.of("n"));
    raw().forEach(list -> {
      var actualList = list;
      actualList = List.of(list.size());
      show(actualList);
    });
  }
}
