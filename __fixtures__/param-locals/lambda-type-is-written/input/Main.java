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
      row = new ArrayList<>(row);
      show(row);
    });
  }
  static <T> void hiddenVariable(List<List<T>> rows) {
    class T {}
    rows.forEach(row -> {
      row = new ArrayList<>(row);
      show(row);
    });
  }
  static void hiddenClass(List<List<String>> rows) {
    class String {}
    rows.forEach(row -> {
      row = new ArrayList<>(row);
      show(row);
    });
  }
  @SuppressWarnings("rawtypes")
  static List<List> raw() { return List.of(List.of()); }
  public static void main(String[] args) {
    generic(List.of(List.of(1)));
    hiddenVariable(List.of(List.of(2)));
    hiddenClass(List.of(List.of("s")));
    List.of(1).forEach(count -> {
      count++;
      show(count);
    });
    Consumer<List<? extends Number[]>> wild = items -> {
      items = new ArrayList<>(items);
      show(items);
    };
    wild.accept(List.of());
    new HashMap<>(Map.of("k", 1)).entrySet().forEach(entry -> {
      entry = Map.entry(entry.getKey(), 2);
      show(entry);
    });
    Consumer<java.util.Set<String>> notImported = names -> {
      names = new java.util.TreeSet<>(names);
      show(names);
    };
    notImported.accept(java.util.Set.of("n"));
    raw().forEach(list -> {
      list = List.of(list.size());
      show(list);
    });
  }
}
