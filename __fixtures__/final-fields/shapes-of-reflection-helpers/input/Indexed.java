import java.lang.reflect.Field;
import java.util.*;
class Indexed {
  static Map<String, Field> index(Object target) {
    Map<String, Field> all = new HashMap<>();
    for (Field field : target.getClass().getDeclaredFields()) all.put(field.getName(), field);
    return all;
  }
  static Field find(Object target, String name) { return index(target).get(name); }
}
