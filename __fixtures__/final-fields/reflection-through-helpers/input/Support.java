import java.lang.reflect.*;
class Support {
  static void inject(Class<?> type, String name, Object value) throws Exception {
    Field field = type.getDeclaredField(name);
    field.setAccessible(true);
    field.set(null, value);
  }
  static <T> T fill(T bean) throws Exception {
    for (Field field : bean.getClass().getDeclaredFields()) {
      if (Modifier.isFinal(field.getModifiers())) continue;
      field.setAccessible(true);
      field.set(bean, new StringBuilder("new"));
    }
    return bean;
  }
}
