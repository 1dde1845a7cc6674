package app;

import static app.Report.show;

import org.springframework.aop.framework.ProxyFactory;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.test.util.ReflectionTestUtils;

public class Main {
  public static void main(String[] args) {
    try (var context = new AnnotationConfigApplicationContext(
        Beans.Config.class, Beans.Fields.class, Beans.Constructed.class, Beans.WiredConstructor.class)) {
      show("fields", () -> context.getBean(Beans.Fields.class).describe());
      show("constructor", () -> context.getBean(Beans.Constructed.class).describe());
      show("constructor", () -> context.getBean(Beans.WiredConstructor.class).describe());
    }
    show("settings", () -> {
      Plain.Settings settings = new Plain.Settings();
      ReflectionTestUtils.setField(Plain.Settings.class, "limit", 2);
      ReflectionTestUtils.setField(settings, "retries", 2);
      ReflectionTestUtils.setField(settings, "timeout", 2);
      Plain.Accessed accessed = new Plain.Accessed();
      new DirectFieldAccessor(accessed).setPropertyValue("port", 2);
      return settings.describe() + " " + accessed.describe();
    });
    show("proxy", () -> ((Plain.Proxied) new ProxyFactory(new Plain.Proxied()).getProxy()).describe());
  }
}
