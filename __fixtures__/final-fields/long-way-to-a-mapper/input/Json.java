import tools.jackson.databind.ObjectMapper;
public class Json {
  static Object read(Class<?> type) { return new ObjectMapper().readValue("{}", type); }
  static class Decoder<T> {
    final Class<T> type;
    Decoder(Class<T> type) { this.type = java.util.Objects.requireNonNull(type); }
    Object decode() { return read(type); }
  }
  abstract static class Template {
    abstract Class<?> type();
    Object handle() { return read(type()); }
  }
  interface Codec { Object decode(Class<?> type); }
  static class JsonCodec implements Codec { public Object decode(Class<?> type) { return read(type); } }
  record Route(String path, Class<?> type) {}
}
