import java.util.*;
public class Main {
  static boolean rare(Shelf shelf) { return shelf instanceof Shelf(Shelf.Slot(Runnable task), var other); }
  static boolean any(Shelf shelf) { return shelf instanceof Shelf(var first, Shelf.Slot(Shelf.Lamp lamp)); }
  static boolean same(Map<Shelf.Key, Runnable> one, HashMap<Shelf.Key, Runnable> other) { return one == other; }
  public static void main(String[] args) {}
}
