package app;

import static app.Report.show;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.util.List;

public class Main {
  private static final ObjectMapper MAPPER = new ObjectMapper();
  private static final String JSON = "{\"size\":2}";

  public static void main(String[] args) {
    ObjectMapper allFields = JsonMapper.builder().visibility(PropertyAccessor.FIELD, Visibility.ANY).build();
    show("read", () -> MAPPER.readValue(JSON, Plain.Constant.class).getSize());
    show("read", () -> MAPPER.readValue(JSON, Plain.Boxed.class).getSize());
    show("read", () -> MAPPER.readValue("{\"sizes\":[2]}", Plain.Listed.class).getSizes());
    show("read", () -> MAPPER.readValue(JSON, Plain.Blank.class).getSize());
    show("read", () -> MAPPER.readValue(JSON, Plain.TwoConstructors.class).getSize());
    show("read", () -> allFields.readValue(JSON, Plain.Hidden.class).size());
    show("read", () -> MAPPER.readValue("{\"parts\":[" + JSON + "]}", Plain.Whole.class).parts.get(0).getSize());
    show("read", () -> MAPPER.readValue(JSON, Plain.Derived.class).getSize());
    show("read", () -> MAPPER.readValue("[" + JSON + "]", new TypeReference<List<Plain.Element>>() {}).get(0).getSize());
    show("read", () -> load(Plain.Indirect.class).getSize());
    show("read", () -> MAPPER.readerForUpdating(new Plain.Updated()).<Plain.Updated>readValue(JSON).getSize());
    show("text", () -> MAPPER.writeValueAsString(new Plain.Written()));
    show("read", () -> MAPPER.readValue(JSON, Annotated.Constant.class).size());
    show("read", () -> MAPPER.readValue(JSON, Annotated.Boxed.class).size());
    show("read", () -> MAPPER.readValue(JSON, Annotated.OnGetter.class).getSize());
    show("read", () -> MAPPER.readValue(JSON, Annotated.Detected.class).size());
    show("read", () -> MAPPER.readValue(JSON, Annotated.Created.class).getSize());
    show("read", () -> MAPPER.readValue(JSON, Annotated.Ignored.class).getSize());
  }

  private static <T> T load(Class<T> type) throws Exception {
    return MAPPER.readValue(JSON, type);
  }
}
