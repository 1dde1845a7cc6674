import java.lang.invoke.MethodHandles;
public class Main {
  private static Object viaConstant = new Object();
  private static Object viaOtherFile = new Object();
  private static Object viaLambda = new Object();
  private static Object viaTwoHelpers = new Object();
  private static Object viaStream = new Object();
  private static Object viaLoop = new Object();
  private Object viaSubclass = new Object();
  private static Object onlyAValue = new Object();
  private static Object onlyPrinted = new Object();
  static class Sub extends Main {}
  static final String FIELD = "viaConstant";
  static void inject(String name) { Reflect.set(name, ""); }
  static void run(Runnable action) { action.run(); }
  public static void main(String[] args) throws Exception {
    Reflect.set(FIELD, "onlyAValue");
    Reflect.set(Names.other, "");
    run(() -> { String name = "viaLambda"; Reflect.set(name, ""); });
    inject("viaTwoHelpers");
    Reflect.clear("viaStream");
    for (String name : new String[] {"viaLoop"}) inject(name);
    MethodHandles.lookup().findVarHandle(Sub.class, "viaSubclass", Object.class).set(new Sub(), "");
    System.out.println("onlyPrinted");
  }
}
