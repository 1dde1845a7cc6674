package tools.jackson.databind;
public class ObjectMapper { public <T> T readValue(String json, Class<T> type) { return null; } }
