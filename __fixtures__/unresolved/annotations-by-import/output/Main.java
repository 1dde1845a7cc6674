import com.acme.Audited;
import lombok.*;
import lombok.extern.slf4j.Slf4j;
import org.jetbrains.annotations.*;
import org.jspecify.annotations.NonNull;
import com.fasterxml.jackson.annotation.JsonProperty;
@Slf4j @Getter
public class Main {
  @Audited private final Object configured = new Object();
  @Nullable private final Object nullable = new Object();
  static class Overruled { @NonNull private Object overruled = new Object(); }
  static class Unclear { @Mystery private Object fromEitherPackage = new Object(); }
  @Setter private Object settable = new Object();
  static class Json {
    private Object besideMappedGetter = new Object();
    @JsonProperty Object getValue() { return besideMappedGetter; }
  }
}
