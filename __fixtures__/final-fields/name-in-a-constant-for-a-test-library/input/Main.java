import org.apache.commons.lang3.reflect.FieldUtils;
import org.powermock.reflect.Whitebox;
import org.springframework.test.util.ReflectionTestUtils;
class Main {
  void test(Object config) throws Exception {
    ReflectionTestUtils.setField(config, Config.URL, "test");
    Whitebox.setInternalState(config, Config.USER, "test");
    FieldUtils.writeStaticField(Config.class, Config.POOL, "test", true);
  }
}
