class Config {
  static final String URL = "url", USER = "user", POOL = "pool", OTHER = "other";
  private Object url = new Object();
  private Object user = new Object();
  private static Object pool = new Object();
  private Object other = new Object();
}
