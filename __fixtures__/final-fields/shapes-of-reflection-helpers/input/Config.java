class Config {
  static final String PUBLIC_ONLY = "free";
  private Object dotted = new Object();
  private Object viaBean = new Object();
  private Object inAnonymous = new Object();
  private Object inPairs = new Object();
  private Object indexed = new Object();
  private Object compared = new Object();
  private Object secondString = new Object();
  private Object viaReference = new Object();
  private Object viaLambda = new Object();
  private Object free = new Object();
}
