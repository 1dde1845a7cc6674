import org.springframework.context.ApplicationContext;
class Main {
  static final String SECOND = "secondString";
  void test(ApplicationContext context, Object target) throws Exception {
    Dotted.find(target, "dotted");
    context.getBean(Bean.class).find(target, "viaBean");
    Anonymous.find(target, "inAnonymous");
    Pairs.find(target, "inPairs", 1);
    Indexed.find(target, "indexed");
    new Compared("compared").find(target);
    Own.setField("Some.Class", SECOND, 1);
    java.util.List.of("viaReference").forEach(Bean::inConfig);
    new java.util.HashSet<>(java.util.List.of("viaLambda")).forEach(name -> Bean.inConfig(name));
    java.awt.Color.class.getField(String.valueOf(Config.PUBLIC_ONLY).trim());
    target.getClass().getField(Config.PUBLIC_ONLY);
  }
}
