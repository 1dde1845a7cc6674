class Bean {
  void find(Object target, String name) throws Exception { target.getClass().getDeclaredField(name); }
  @lombok.SneakyThrows static void inConfig(String name) { Class.forName(System.getProperty("type")).getDeclaredField(name); }
}
