class Own {
  static void setField(String type, String name, Object value) throws Exception { Class.forName(type).getDeclaredField(name).set(null, value); }
}
