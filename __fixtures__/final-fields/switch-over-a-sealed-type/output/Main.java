public class Main {
  sealed interface Signal permits Light {}
  enum Light implements Signal { STOP, GO }
  static class Sealed {
    private final Object action;
    Sealed(Signal signal) { switch (signal) { case Light.STOP: action = "wait"; break; case Light.GO: action = "walk"; } }
  }
  static class Plain {
    private Object action;
    Plain(Light light) { switch (light) { case Light.STOP -> action = "wait"; case Light.GO -> action = "walk"; } }
  }
  public static void main(String[] args) { System.out.println(new Sealed(Light.GO).action + " " + new Plain(Light.GO).action); }
}
