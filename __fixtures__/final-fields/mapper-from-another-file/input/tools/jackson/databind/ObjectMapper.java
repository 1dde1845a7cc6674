package tools.jackson.databind;
public class ObjectMapper {
  public <T> T readValue(String json, Class<T> type) { return null; }
  public <T> T updateValue(T value, Object overrides) { return value; }
}
