package app;

import com.fasterxml.jackson.annotation.*;

public class Annotated {
  public static class Constant {
    @JsonProperty
    private int size = 1; // probe: `@JsonProperty`, constant initializer
    int size() { return size; }
  }

  public static class Boxed {
    @JsonProperty
    private Integer size = 1; // probe: `@JsonProperty`, other initializer
    int size() { return size; }
  }

  public static class OnGetter {
    private Integer size = 1; // probe: `@JsonProperty` on the getter only
    @JsonProperty public Integer getSize() { return size; }
  }

  @JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.ANY)
  public static class Detected {
    private Integer size = 1; // probe: `@JsonAutoDetect` on the class
    int size() { return size; }
  }

  public static class Created {
    private int size; // probe: Assigned by a `@JsonCreator` constructor
    @JsonCreator public Created(@JsonProperty("size") int size) { this.size = size; }
    public int getSize() { return size; }
  }

  public static class Ignored {
    @JsonIgnore
    private Integer size = 1; // probe: `@JsonIgnore`
    public Integer getSize() { return size; }
  }
}
