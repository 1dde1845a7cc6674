package app;

import static app.Report.show;

import app.Model.*;
import java.util.Arrays;

public class Main {
  public static void main(String[] args) {
    new DataInitialized().setSize(2);
    new DataBlank().setSize(2);
    new SetterInitialized().setSize(2);
    new SetterBlank().setSize(2);
    new FieldSetterInitialized().setSize(2);
    new FieldSetterBlank().setSize(2);
    FieldSetterStatic.setShared(2);
    BuilderInitialized.builder().size(2).build();
    SuperInitialized.builder().size(2).build();
    new WithInitialized(1).withSize(2);

    show("setters", () -> settersOf(new DataUncalled(), new DataStatic(), new DataWithoutSetter(), new SetterStatic()));
    show("value", () -> Arrays.asList(new ValueInitialized(), new ValueBlank(), new ValueNonFinal(2)));
    show("getters", () -> new GetterOnClass().getWidth() + new GetterOnClass().getHeight());
    show("field getter", () -> new GetterOnField().getDepth());
    show("described", () -> new Described());
    show("default", () -> Arrays.asList(BuilderDefault.builder().build(), BuilderDefault.builder().size(2).build()));
    show("builder", () -> BuilderBlank.builder().size(2).build());
    show("constructor builder", () -> BuilderOnConstructor.builder().size(2).build());
    show("super builder", () -> SuperBlank.builder().size(2).build());
    show("with", () -> Arrays.asList(new WithBlank(1).withSize(2), new FieldWith(1, 1).withSize(2)));
    show("no arguments", () -> Arrays.asList(new NoArgsInitialized(), new NoArgsBlank(), new NoArgsForced()));
    show("required", () -> Arrays.asList(new RequiredInitialized(), new RequiredBlank()));
    show("all", () -> Arrays.asList(new AllInitialized(2), new AllBlank(2), new AllInInitializer(2)));
  }

  /** Counts them as a library that works on beans would find them. */
  private static long settersOf(Object... beans) {
    return Arrays.stream(beans)
        .flatMap(bean -> Arrays.stream(bean.getClass().getMethods()))
        .filter(method -> method.getName().startsWith("set"))
        .count();
  }
}
